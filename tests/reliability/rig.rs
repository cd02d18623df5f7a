//! A driver wired to its models, behind one interface for all chips, buses and RAM modes.

use std::time::Duration;

use lcd_common::power::PowerState;
use lcd_sim::{Board, Delay, Model, Pin};

use crate::call::Call;
use crate::cases::old_picture;
use crate::chip::{Chip, Reference};
use crate::outage::Outage;
use crate::outcome::{Outcome, Polls};
use crate::reference::Stroke;

/// How long 100 kohm with 1 uF holds the reset of a rig without a reset pin.
pub const RC_RESET: Duration = Duration::from_millis(80);

/// What the firmware holds besides the driver.
#[derive(Clone)]
pub struct Io<C: Chip> {
    pub delay: Delay,
    pub reset: Option<Pin>,
    pub extras: C::Extras,
    pub outage: Outage,
}

/// Makes the calls that a driver `L` has for one reason, such as a bus that reads, and gives `None`
/// for the others.
pub type Calls<L, C> =
    fn(&mut L, &mut Io<C>, &Call<<C as Reference>::Own>, &Polls) -> Option<Outcome>;

/// A driver of any type.
pub trait Driver {
    fn power_state(&self) -> PowerState;
}

trait Firmware<C: Chip> {
    fn make(&mut self, call: &Call<C::Own>, polls: &Polls) -> Option<Outcome>;
    fn driver(&self) -> &dyn Driver;
}

impl<C: Chip, L: Driver> Firmware<C> for (L, Io<C>, Vec<Calls<L, C>>) {
    fn make(&mut self, call: &Call<C::Own>, polls: &Polls) -> Option<Outcome> {
        let (lcd, io, calls) = self;
        calls.iter().find_map(|make| make(lcd, io, call, polls))
    }

    fn driver(&self) -> &dyn Driver {
        &self.0
    }
}

/// The chips' settings and RAM.
pub type State<C> = Vec<(<<C as Reference>::Model as Model>::Snapshot, Vec<u8>)>;

pub struct Rig<C: Chip> {
    pub models: Vec<C::Model>,
    /// The reference for a new driver.
    pub blank: C,
    pub has_reset_pin: bool,
    /// What a driver with a strip renders, in place of drawing and flushing.
    scene: Option<Vec<Stroke>>,
    /// Whether the bus is made of single pin operations.
    pub is_on_gpio: bool,
    /// Whether the chip tells one byte from the next only by counting, which a failure can upset.
    pub counts_strobes: bool,
    /// Whether the HAL goes on sending after a dropped future, and the rules that this can break.
    pub fifo_rules: Option<&'static [&'static str]>,
    outage: Outage,
    start: Box<dyn Fn() -> Box<dyn Firmware<C>>>,
    firmware: Box<dyn Firmware<C>>,
}

impl<C: Chip> Rig<C> {
    pub fn new<L: Driver + 'static>(
        models: Vec<C::Model>,
        blank: C,
        (reset, extras): (Option<Pin>, C::Extras),
        new_driver: impl Fn() -> L + 'static,
        calls: &[Calls<L, C>],
    ) -> Self {
        let has_reset_pin = reset.is_some();
        let board = models[0].board();
        let (delay, outage) = (board.delay().one_tick_early(32_768), Outage::new(board));
        let io = Io { delay, reset, extras, outage: outage.clone() };
        let calls = calls.to_vec();
        let start =
            move || Box::new((new_driver(), io.clone(), calls.clone())) as Box<dyn Firmware<C>>;
        let (firmware, start) = (start(), Box::new(start));
        Self {
            models,
            blank,
            has_reset_pin,
            scene: None,
            is_on_gpio: false,
            counts_strobes: false,
            fifo_rules: None,
            outage,
            start,
            firmware,
        }
    }

    pub fn with_strip(self) -> Self {
        Self { scene: Some(Vec::new()), ..self }
    }

    pub fn has_strip(&self) -> bool {
        self.scene.is_some()
    }

    pub fn on_gpio(self) -> Self {
        Self { is_on_gpio: true, ..self }
    }

    pub fn counting_strobes(self) -> Self {
        Self { counts_strobes: true, ..self.on_gpio() }
    }

    /// What a dropped transfer leaves in the HAL may break `rules`, and flicker until the repair.
    pub fn with_fifo(self, rules: &'static [&'static str]) -> Self {
        Self { fifo_rules: Some(rules), ..self }
    }

    /// Started up, and showing the old picture.
    pub fn running(mut self) -> Self {
        self.start_up();
        self.run(&old_picture::<C>());
        self
    }

    /// Runs `work` while every operation fails, but those of the reset and supply pins.
    pub fn with_dead_bus<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.outage.clone().during(|| work(self))
    }

    pub fn peak_drive_millivolts(&self) -> Option<u32> {
        self.models.iter().filter_map(Model::peak_drive_millivolts).max()
    }

    pub fn board(&self) -> &Board {
        self.models[0].board()
    }

    pub fn power_state(&self) -> PowerState {
        self.firmware.driver().power_state()
    }

    /// Gives `None` if this rig's driver lacks the call.
    pub fn make(&mut self, call: &Call<C::Own>, polls: &Polls) -> Option<Outcome> {
        match (call, &mut self.scene) {
            (Call::Draw(Stroke::Solid(area, on)), Some(scene)) => {
                scene.retain(|stroke| !matches!(stroke, Stroke::Solid(old, _) if old == area));
                scene.push(Stroke::Solid(*area, *on));
            }
            (Call::Flush, Some(scene)) => {
                return self.firmware.make(&Call::Render(scene.clone()), polls);
            }
            (Call::Render(new), Some(scene)) => {
                scene.clone_from(new);
                return self.firmware.make(call, polls);
            }
            (Call::Restart, _) => self.firmware = (self.start)(),
            (Call::Scramble(seed), _) => {
                self.models
                    .iter()
                    .zip(*seed..)
                    .for_each(|(model, seed)| self.blank.scramble(model, seed));
            }
            (Call::PowerCycle, _) => {
                self.models.iter().for_each(Model::power_cycle);
                self.board().advance(Duration::from_millis(250));
            }
            _ => return self.firmware.make(call, polls),
        }
        Some(Outcome::unit(|| ()))
    }

    /// Makes calls that must succeed, and says whether the driver has them all.
    #[track_caller]
    pub fn try_all(&mut self, calls: &[Call<C::Own>]) -> bool {
        calls.iter().all(|call| {
            let outcome = self.make(call, &Polls::plenty());
            assert!(outcome.as_ref().is_none_or(Outcome::is_done), "{call:?} gave {outcome:?}");
            outcome.is_some()
        })
    }

    #[track_caller]
    pub fn run(&mut self, calls: &[Call<C::Own>]) {
        assert!(self.try_all(calls), "the driver lacks one of {calls:?}");
    }

    /// Starts the display, with as much of the chip's backdrop as the driver has calls for.
    pub fn start_up(&mut self) {
        self.run(&[Call::Init]);
        for call in C::backdrop() {
            self.try_all(&[Call::Own(call)]);
        }
    }

    /// Does what the docs ask of a strip after `init`, `refresh` and `wake`.
    pub fn render_strip(&mut self) {
        if self.has_strip() && self.power_state() == PowerState::Awake {
            self.run(&[Call::Flush]);
        }
    }

    pub fn state(&self) -> State<C> {
        self.models.iter().map(|model| (model.snapshot(), C::beyond_snapshot(model))).collect()
    }

    /// Prints only the lines that differ.
    #[track_caller]
    pub fn assert_state(&self, expected: &State<C>) {
        let state = self.state();
        if state != *expected {
            let (found, expected) = (format!("{state:?}"), format!("{expected:?}"));
            let differing = found.lines().zip(expected.lines()).filter(|(a, b)| a != b).take(4);
            let lines: Vec<_> =
                differing.map(|(a, b)| format!("   found {a}\nexpected {b}")).collect();
            panic!("the chips differ from those of an undisturbed run:\n{}", lines.join("\n"));
        }
    }

    #[track_caller]
    pub fn assert_asleep(&self) {
        assert!(self.models.iter().all(C::is_asleep), "a chip is awake");
    }

    pub fn mark(&self) {
        self.models.iter().for_each(Model::mark);
    }

    /// Whether a chip was reset or its glass blank since the mark, however briefly.
    pub fn has_flickered(&self) -> bool {
        self.models.iter().any(|model| model.blanked_since_mark() || model.reset_since_mark())
    }

    /// Lets through only the rules that a transfer breaks by being cut short.
    #[track_caller]
    pub fn excuse_cut_transfer(&self) {
        for report in self.board().take_reports() {
            let mut excused = C::CUT_RULES.iter().chain(self.fifo_rules.unwrap_or_default());
            assert!(
                excused.any(|&rule| rule == report.rule()) || self.blank.is_forced_by_cut(&report),
                "the failing call broke a rule: {report}"
            );
        }
    }

    /// A measure of the simulation's CPU time so far that is the same on every machine.
    pub fn work(&self) -> u64 {
        self.board().operations() + 16 * self.board().traffic().bytes()
    }
}

/// Gives a driver the `'static` memory or shared bus that firmware would keep in a `static`.
pub fn in_static<T>(value: T) -> &'static mut T {
    Box::leak(Box::new(value))
}

/// Makes one of the calls that take a reset pin, with the rig's pin or with none.
macro_rules! with_reset {
    ($lcd:ident.$call:ident, $io:ident, $polls:ident) => {
        match &mut $io.reset {
            Some(pin) => $lcd.$call(&mut $io.outage.spare(pin), &mut $io.delay).end($polls),
            None => $lcd.$call(&mut lcd_common::power::NoResetPin, &mut $io.delay).end($polls),
        }
    };
}
pub(crate) use with_reset;
