//! Beam search over the programme, one placed bar at a time. It keeps the least bound of all that it dropped, so every
//! pass proves something, and a pass that dropped nothing proves its result optimal.

use super::layer::Layer;
use super::programme::Programme;
use super::trail::{Estimate, Trail};
use crate::model::{Ticks, limits};
use crate::solve::budget::{Meter, Stopped};

pub struct Beam<'a, Judge> {
    judge: Judge,
    width: usize,
    /// The least bound of any state left out, whether for the width or for reaching the cutoff.
    least_dropped: Ticks,
    cutoff: Ticks,
    layer: Layer,
    next_layer: Layer,
    kept: Vec<u32>,
    trail: Trail<'a>,
    pub is_out_of_memory: bool,
}

impl<'a, Judge: FnMut(&[Ticks]) -> Estimate> Beam<'a, Judge> {
    /// Looks only for values below `cutoff`.
    pub fn new(
        programme: &'a Programme,
        start: Vec<Ticks>,
        mut judge: Judge,
        width: usize,
        cutoff: Option<Ticks>,
    ) -> Self {
        let cutoff = cutoff.unwrap_or(Ticks::MAX);
        let (mut layer, next_layer, estimate) = (Layer::new(programme), Layer::new(programme), judge(&start));
        let trail = Trail::new(programme, start, estimate, &mut layer);
        Self {
            judge,
            width,
            least_dropped: cutoff,
            cutoff,
            layer,
            next_layer,
            kept: vec![0],
            trail,
            is_out_of_memory: false,
        }
    }

    /// Places one more bar. False when no state is left.
    pub fn advance(&mut self, meter: &mut Meter) -> Result<bool, Stopped> {
        self.next_layer.clear(2 * self.kept.len());
        for &index in &self.kept {
            if self.bytes() > limits::SOLVER_BYTES / 2 {
                (self.least_dropped, self.is_out_of_memory) = (self.floor(), true);
                self.kept.clear();
                return Ok(false);
            }
            let judge = |child: &[Ticks]| Some((self.judge)(child)).filter(|estimate| estimate.bound < self.cutoff);
            self.trail.expand((self.layer.state(index), self.layer.node(index)), judge, &mut self.next_layer, meter)?;
        }
        std::mem::swap(&mut self.layer, &mut self.next_layer);
        self.select();
        Ok(!self.kept.is_empty())
    }

    fn select(&mut self) {
        let layer = &self.layer;
        self.kept.clear();
        self.kept.extend(layer.survivors());
        if self.kept.len() > self.width {
            // The order is total and the survivors keep theirs, so the outcome is the same on every platform.
            let order = |a: &u32, b: &u32| layer.node(*a).rank.total_cmp(&layer.node(*b).rank).then(a.cmp(b));
            let first_dropped = *self.kept.select_nth_unstable_by(self.width, order).1;
            let bounds = self.kept[self.width..].iter().map(|&index| layer.node(index).bound);
            self.least_dropped = bounds.fold(self.least_dropped, Ticks::min);
            self.kept.clear();
            self.kept.extend(layer.survivors().filter(|index| order(index, &first_dropped).is_lt()));
        }
    }

    /// No schedule that continues the start does better than this.
    pub fn floor(&self) -> Ticks {
        self.least_bound().min(self.least_dropped)
    }

    /// Among the states that are kept.
    pub fn least_bound(&self) -> Ticks {
        self.kept.iter().map(|&index| self.layer.node(index).bound).fold(Ticks::MAX, Ticks::min)
    }

    /// The highest that [`Self::floor`] can still get.
    pub fn ceiling(&self) -> Ticks {
        self.least_dropped
    }

    /// The operations placed on the way to the state with the least bound.
    pub fn best_path(&self) -> Vec<u16> {
        let last = self.kept.iter().map(|&index| self.layer.node(index)).min_by_key(|node| node.bound);
        last.map(|last| self.trail.path_to(last)).unwrap_or_default()
    }

    /// Checked against half the limit, since the next push may double a list.
    fn bytes(&self) -> usize {
        self.trail.bytes() + self.layer.bytes() + self.next_layer.bytes()
    }
}
