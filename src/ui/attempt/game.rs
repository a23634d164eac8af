//! The attempt on screen, and every way in which it changes.

use std::sync::Arc;

use leptos::html::Div;
use leptos::prelude::*;

use crate::format::link::attempt::{AttemptState, Rule};
use crate::model::{Instance, Ticks};
use crate::theory::attempt::{self, Attempt, Misfit};
use crate::ui::state::Work;

/// The link's choices, replayed on the route as it is now.
#[derive(PartialEq)]
pub struct Position {
    pub instance: Arc<Instance>,
    pub by_hand: Attempt,
    /// The rule that has made the other choices, if any were left.
    pub rule: Option<Rule>,
    pub attempt: Attempt,
    /// What each rule makes of the batch by itself.
    pub rivals: [Attempt; 3],
}

#[derive(Clone, PartialEq)]
pub enum Obstacle {
    WrongRoute,
    /// With a batch size that would do.
    TooLarge(Option<u64>),
    Misfit(Misfit),
}

impl Position {
    fn new(instance: Arc<Instance>, state: &AttemptState) -> Result<Self, Obstacle> {
        let problem = &instance.problem;
        if !attempt::is_small_enough(problem) {
            return Err(Obstacle::TooLarge(attempt::smaller_batch(problem)));
        }
        let by_hand = Attempt::replay(problem, &state.choices).map_err(Obstacle::Misfit)?;
        let rule = state.rule.filter(|_| !by_hand.floor.is_complete());
        let attempt = rule.into_iter().fold(by_hand.clone(), Attempt::finished_by);
        let rivals = Rule::ALL.map(|rule| Attempt::new(problem).finished_by(rule));
        Ok(Self { instance, by_hand, rule, attempt, rivals })
    }

    /// The chart's right edge. It tells nothing of the optimum, and stays put unless the attempt needs more room.
    pub fn horizon(&self) -> Ticks {
        let floor = &self.attempt.floor;
        let landings = (0..floor.starts.len()).filter_map(|part| Some(floor.landing(part)?.end));
        let usual = self.rivals.iter().map(|rival| rival.floor.end()).max().unwrap_or(0);
        landings.fold(floor.end().max(usual + usual / 8), Ticks::max)
    }
}

#[derive(Clone, Copy)]
pub struct Game {
    pub work: Work,
    pub state: Memo<AttemptState>,
    pub position: Memo<Result<Arc<Position>, Obstacle>>,
    /// The part that is pointed at or has the focus.
    pub preview: RwSignal<Option<usize>>,
    pub root: NodeRef<Div>,
    /// What was taken back, each with the state that this led to.
    taken_back: RwSignal<Vec<(AttemptState, AttemptState)>>,
}

impl Game {
    pub fn new(work: Work) -> Self {
        let state = Memo::new(move |_| work.view.read().attempt.clone());
        let position = Memo::new(move |_| {
            let instance = work.instance.get().map_err(|_| Obstacle::WrongRoute)?;
            Position::new(instance, &state.read()).map(Arc::new)
        });
        Self {
            work,
            state,
            position,
            preview: RwSignal::default(),
            root: NodeRef::new(),
            taken_back: RwSignal::default(),
        }
    }

    pub fn position(self) -> Option<Arc<Position>> {
        self.position.get().ok()
    }

    /// `None` while there is an obstacle.
    pub fn is_complete(self) -> Option<bool> {
        Some(self.position()?.attempt.floor.is_complete())
    }

    pub fn choose(self, part: usize) {
        let Some(position) = untrack(|| self.position()) else { return };
        if part < position.attempt.floor.starts.len() && position.attempt.floor.landing(part).is_some() {
            self.go(AttemptState { choices: [position.attempt.choices(), vec![part]].concat(), rule: None });
        }
    }

    pub fn finish_by(self, rule: Rule) {
        self.go(AttemptState { rule: Some(rule), ..self.state.get_untracked() });
    }

    /// A rule's choices go all at once.
    pub fn take_back(self) {
        let AttemptState { mut choices, rule } = self.state.get_untracked();
        if rule.is_none() {
            choices.pop();
        }
        self.go_back_to(choices);
    }

    /// It can be put back.
    pub fn go_back_to(self, choices: Vec<usize>) {
        let (from, to) = (self.state.get_untracked(), AttemptState { choices, rule: None });
        if from != to {
            self.taken_back.write().push((from, to.clone()));
            self.go(to);
        }
    }

    pub fn can_put_back(self) -> bool {
        self.taken_back.read().last().is_some_and(|(_, to)| *to == *self.state.read())
    }

    pub fn put_back(self) {
        let last = untrack(|| self.can_put_back()).then(|| self.taken_back.write().pop());
        last.flatten().into_iter().for_each(|(from, _)| self.go(from));
    }

    /// The button that was pressed may go with the stage that it belongs to, so the view then takes the focus.
    fn go(self, state: AttemptState) {
        let stage = untrack(|| self.is_complete());
        self.work.view.write().attempt = state;
        if untrack(|| self.is_complete()) != stage {
            self.preview.set(None);
            self.focus();
        }
    }

    pub fn focus(self) {
        self.root.get_untracked().map(|root| root.focus());
    }
}
