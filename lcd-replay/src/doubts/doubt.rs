//! One finding about the recording.

#[derive(Clone, Copy, PartialEq)]
pub enum Weight {
    /// The chip did not hear what the firmware meant, so the model's reports would mislead.
    Untrusted,
    Error,
    Advice,
}

pub struct Doubt {
    pub weight: Weight,
    pub text: String,
}

impl Weight {
    pub fn because(self, text: impl Into<String>) -> Doubt {
        Doubt { weight: self, text: text.into() }
    }
}
