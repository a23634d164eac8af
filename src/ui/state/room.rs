//! Where the page is shown: on a desk, on a projector, or in a frame of another page.

use leptos::ev;
use leptos::prelude::*;

use super::Work;

#[derive(Clone, Copy)]
pub struct Room {
    /// The root element's `data-room`, which is set by the time that this has changed.
    pub name: Memo<&'static str>,
    /// Whether the editor is shown in a presentation.
    pub is_editing: RwSignal<bool>,
    work: Work,
}

impl Room {
    pub fn new(work: Work) -> Self {
        let name = Memo::new(move |_| {
            let name = match &work.view.read().setting {
                setting if setting.is_embedded => "frame",
                setting if setting.is_presenting => "hall",
                _ => "desk",
            };
            document().document_element().map(|root| root.set_attribute("data-room", name));
            name
        });
        let room = Self { name, is_editing: RwSignal::new(false), work };
        Effect::new(move || {
            if name.get() != "hall" && document().fullscreen_element().is_some() {
                document().exit_fullscreen();
            }
        });
        // The browser keeps Escape for itself in full screen.
        window_event_listener(ev::Custom::<ev::Event>::new("fullscreenchange"), move |_| {
            if document().fullscreen_element().is_none() {
                room.leave_hall();
            }
        });
        room
    }

    /// Where full screen is refused, the presentation fills the window.
    pub fn enter_hall(self) {
        self.work.view.write().setting.is_presenting = true;
        self.is_editing.set(false);
        document().document_element().map(|root| root.request_fullscreen());
    }

    pub fn leave_hall(self) {
        self.work.view.write().setting.is_presenting = false;
    }
}
