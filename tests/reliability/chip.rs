//! What the suite needs to know of a chip.

use std::fmt::Debug;
use std::time::Duration;

use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use lcd_sim::{Model, Report};

use crate::call::{Call, Role};
use crate::cases::{Case, Cure};
use crate::reference::Stroke;

/// A chip's calls. It is implemented on the chip's [`Reference`].
pub trait Chip: Reference + Clone + 'static {
    /// The driver's crate.
    const NAME: &str;

    /// The rules that a transfer breaks by being cut short.
    const CUT_RULES: &[&str];

    /// Two small areas of the picture, which differ in what a flush has to address.
    const PATCHES: [Rectangle; 2];

    /// Whether `refresh` keeps the datasheet's rules on a chip that has just been powered up.
    const REFRESH_STARTS_A_COLD_CHIP: bool = true;

    /// What must repair a failed `power_down`. A chip without its supply has no state to compare.
    const POWER_DOWN_CURES: &[Cure] = &[Cure::Again, Cure::Init];

    /// Whether `power_down` has pins of its own, and so needs no reset pin to work without the bus.
    const POWERS_DOWN_BY_SWITCHES: bool = false;

    /// How long the datasheet has `power_down` wait before the supply may go.
    const DISCHARGE: Duration = Duration::ZERO;

    /// What the firmware holds besides the driver, its reset pin and its delay.
    type Extras: Clone + 'static;

    fn role(call: &Self::Own) -> Role;

    /// Takes the settings away from their defaults, so that losing one shows.
    fn backdrop() -> Vec<Self::Own>;

    /// At least one for each of the chip's own calls that uses the bus.
    fn cases() -> Vec<Case<Self::Own>>;

    /// Sends `byte` as a command behind the driver's back.
    fn stray_command(byte: u8) -> Vec<Call<Self::Own>>;

    /// The calls besides `sleep` and `power_down` that switch supplies off.
    fn supply_switching_calls() -> Vec<Call<Self::Own>> {
        Vec::new()
    }

    /// Whether no driver can keep `rule` when these calls follow `resume` on a chip that sleeps,
    /// because they must also suit one that runs.
    fn is_forced_by_resume(_calls: &[Call<Self::Own>], _rule: &str) -> bool {
        false
    }

    /// Noise that `refresh` can cure.
    fn scramble(&self, model: &Self::Model, seed: u64) {
        for seed in (seed..).step_by(1_000) {
            model.scramble(seed);
            if !self.is_beyond_refresh(model) {
                break;
            }
        }
    }

    /// Whether the chip is in a state that the docs leave to `init`, as `refresh` cannot cure it.
    fn is_beyond_refresh(&self, _: &Self::Model) -> bool {
        false
    }

    /// Whether a cut transfer forces `report` on this variant of the chip, besides the `CUT_RULES`.
    fn is_forced_by_cut(&self, _: &Report) -> bool {
        false
    }

    /// Puts the chips into the same state, just after power-up, every time.
    fn power_up() -> Vec<Call<Self::Own>> {
        vec![Call::PowerCycle]
    }

    /// State that matters after a fault, but is not in the model's snapshot.
    fn beyond_snapshot(_: &Self::Model) -> Vec<u8> {
        Vec::new()
    }
}

/// What a chip should show and hold, worked out from the docs and the datasheet with no shortcuts.
pub trait Reference {
    type Own: Clone + Debug;
    type Model: Model + Clone;

    /// Any of the chip's own calls, often with an argument at or past its limit.
    fn random_call(&self, rng: &mut Rng) -> Self::Own;

    fn random_stroke(&self, rng: &mut Rng) -> Stroke;

    /// Whether the driver must take the arguments.
    fn allows(&self, call: &Self::Own) -> bool;

    /// Follows a call that the driver took. Only a call that reads may look at the `models`.
    fn follow(&mut self, call: &Call<Self::Own>, models: &[Self::Model]);

    /// Panics unless the running chips have all settings and the picture.
    fn assert_shown(&self, models: &[Self::Model]);

    fn is_asleep(model: &Self::Model) -> bool;
}

/// One of `values`.
pub fn any<T: Copy>(rng: &mut Rng, values: &[T]) -> T {
    values[rng.usize(..values.len())]
}

/// Mostly a number below `limit`, and else one at either side of it or at an end of the range.
pub fn around(rng: &mut Rng, limit: u8) -> u8 {
    if rng.u8(..3) == 0 { any(rng, &[0, limit - 1, limit, u8::MAX]) } else { rng.u8(..limit) }
}

/// Up to `most` bytes of noise.
pub fn noise(rng: &mut Rng, most: usize) -> Vec<u8> {
    (0..rng.usize(..=most)).map(|_| rng.u8(..)).collect()
}

/// The place of `value` in a list that is in the order of the datasheet's codes.
pub fn code_of<T: PartialEq>(value: &T, all: &[T]) -> u8 {
    all.iter().position(|other| other == value).unwrap() as u8
}
