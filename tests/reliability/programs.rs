//! Seeded programs of all public calls in any order, against the chip's reference.

use fastrand::Rng;
use lcd_common::Error;
use lcd_common::power::PowerState::{self, Asleep, Awake, NeedsReset, Uninitialized};
use lcd_sim::Fault;

use crate::call::{Call, Role};
use crate::chip::{Chip, any};
use crate::effort::{self, Doing};
use crate::outcome::{Outcome, Polls};
use crate::rig::Rig;

const CALLS: usize = 150;

/// Whether calls also fail and are dropped now and then.
#[derive(Clone, Copy, PartialEq)]
pub enum Bus {
    Quiet,
    Noisy,
}

pub fn check<C: Chip>(new_rig: fn() -> Rig<C>, bus: Bus) {
    let mut count = 0;
    for seed in effort::seeds(1) {
        let history = std::cell::RefCell::new(Vec::new());
        let _doing = Doing(|| format!("seed {seed}:\n{}", history.borrow().join("\n")));
        let mut program = Program::new(new_rig(), seed, bus);
        while history.borrow().len() < CALLS {
            let call = program.next_call();
            history.borrow_mut().push(format!("{call:?}"));
            match program.step(&call) {
                Some(note) => history.borrow_mut().last_mut().unwrap().push_str(&note),
                None => drop(history.borrow_mut().pop()),
            }
        }
        count += CALLS;
    }
    let check = if bus == Bus::Quiet { "random-calls" } else { "noisy-calls" };
    effort::report(C::NAME, check, count, count);
}

struct Program<C: Chip> {
    rig: Rig<C>,
    rng: Rng,
    bus: Bus,
    reference: C,
    state: PowerState,
    /// Whether the chips are initialised and awake, which `resume` takes on trust.
    chips_run: bool,
    /// Whether the chips may lack something until the next flush.
    lacks_flush: bool,
    /// The same until the next `refresh`.
    lacks_refresh: bool,
    /// Whether static has hit the chips, so that `refresh` or `init` must come next.
    is_scrambled: bool,
}

impl<C: Chip> Program<C> {
    fn new(rig: Rig<C>, seed: u64, bus: Bus) -> Self {
        Self {
            reference: rig.blank.clone(),
            rig,
            rng: Rng::with_seed(seed),
            bus,
            state: Uninitialized,
            chips_run: false,
            lacks_flush: false,
            lacks_refresh: false,
            is_scrambled: false,
        }
    }

    fn next_call(&mut self) -> Call<C::Own> {
        let (rng, reference) = (&mut self.rng, &self.reference);
        let has_frame = !self.rig.has_strip();
        // Most of a program should run on a chip that is awake.
        match (self.state, rng.u8(..3) == 0) {
            _ if self.is_scrambled => return Call::Refresh,
            (Uninitialized, true) if self.chips_run && rng.bool() => return Call::Resume,
            (Uninitialized, true) => return Call::Init,
            (Asleep, true) => return Call::Wake,
            _ => {}
        }
        match rng.u8(..120) {
            0 => Call::Init,
            1 => Call::Wake,
            2 => Call::Refresh,
            3..6 => Call::Sleep,
            6 => Call::PowerDown,
            7 => Call::SoftwareReset,
            8 => Call::Restart,
            9 if self.chips_run => Call::Resume,
            10 if self.state != Uninitialized => Call::Scramble(rng.u64(..1 << 32)),
            ..30 if has_frame => Call::Flush,
            30..45 if has_frame => Call::Draw(reference.random_stroke(rng)),
            ..30 | 45..48 => {
                Call::Render((0..rng.u8(..4)).map(|_| reference.random_stroke(rng)).collect())
            }
            _ => Call::Own(reference.random_call(rng)),
        }
    }

    /// Makes a call and checks all that follows from it. Gives a note for the history, or `None`
    /// if the driver lacks the call.
    fn step(&mut self, call: &Call<C::Own>) -> Option<String> {
        let (polls, mut note) = self.plan_trouble(call);
        let operations = self.rig.board().operations();
        let outcome = self.rig.make(call, &polls);
        self.rig.board().cancel_faults();
        match (outcome?, self.refusal(call)) {
            (Outcome::Failed(error), Some(refusal)) => {
                assert_eq!(Refusal::of(error), Some(refusal));
                assert_eq!(
                    self.rig.board().operations(),
                    operations,
                    "a refused call used the bus"
                );
                note = format!(": {refusal:?}");
            }
            (Outcome::Done(_), None) => {
                self.follow(call);
                note.clear();
            }
            // A chip that is held in reset stays busy.
            (Outcome::Failed(Error::Timeout), None) if self.state == Uninitialized => {}
            (Outcome::Dropped, None) if self.bus == Bus::Noisy => self.recover(call),
            (Outcome::Failed(error), None) if self.bus == Bus::Noisy && is_injected(error) => {
                self.recover(call);
            }
            (outcome, refusal) => {
                panic!("the call gave {outcome:?}; the reference expects {refusal:?}")
            }
        }
        match self.bus {
            Bus::Quiet => self.rig.board().assert_no_reports(),
            Bus::Noisy => self.rig.excuse_cut_transfer(),
        }
        assert_eq!(self.rig.power_state(), self.state);
        match self.state {
            _ if self.is_scrambled || self.lacks_refresh => {}
            Awake if !self.lacks_flush => self.reference.assert_shown(&self.rig.models),
            Asleep => self.rig.assert_asleep(),
            _ => {}
        }
        Some(note)
    }

    fn plan_trouble(&mut self, call: &Call<C::Own>) -> (Polls, String) {
        if self.bus == Bus::Quiet || matches!(call, Call::Restart) || self.rng.u8(..3) > 0 {
            return (Polls::plenty(), String::new());
        }
        let most = 1 << self.rng.u8(1..10);
        let n = self.rng.usize(..most);
        if self.rng.u8(..3) == 0 {
            return (Polls::at_most(n + 1), format!(": dropped after {} polls", n + 1));
        }
        let fault = any(&mut self.rng, &Fault::SWEEP);
        self.rig.board().fail(n as u64, fault);
        (Polls::plenty(), format!(": failed at ({n}, {fault:?})"))
    }

    /// A program goes on after a failure as if there had been none, unless the docs ask for more.
    fn recover(&mut self, call: &Call<C::Own>) {
        let role = if let Call::Own(own) = call { Some(C::role(own)) } else { None };
        if role == Some(Role::Probe) {
            return;
        }
        let is_recorded = matches!(role, Some(Role::Setting | Role::Reshaping));
        if self.rig.power_state() == NeedsReset {
            if is_recorded {
                self.follow(call);
            }
            self.rig.run(&[Call::Init]);
            self.follow(&Call::Init);
            if is_recorded {
                return;
            }
        } else if self.rig.power_state() == PowerState::Waking && !matches!(call, Call::Wake) {
            self.follow(call);
            self.rig.run(&[Call::Refresh]);
            return self.follow(&Call::Refresh);
        }
        if !is_recorded && !matches!(call, Call::Flush) {
            self.rig.run(std::slice::from_ref(call));
            self.follow(call);
        } else if self.state == Awake {
            self.follow(call);
        }
        self.lacks_flush = true;
    }

    fn refusal(&self, call: &Call<C::Own>) -> Option<Refusal> {
        let needs_awake = match call {
            Call::Refresh | Call::Sleep | Call::Wake => false,
            Call::Flush | Call::Render(_) | Call::SoftwareReset => true,
            Call::Own(own) if !matches!(C::role(own), Role::Local | Role::Probe) => true,
            Call::Own(own) => return (!self.reference.allows(own)).then_some(Refusal::Invalid),
            _ => return None,
        };
        match (self.state, call) {
            (Uninitialized, _) => Some(Refusal::NotInitialized),
            (Asleep, _) if needs_awake => Some(Refusal::Asleep),
            (_, Call::Own(own)) if !self.reference.allows(own) => Some(Refusal::Invalid),
            _ => None,
        }
    }

    fn follow(&mut self, call: &Call<C::Own>) {
        self.reference.follow(call, &self.rig.models);
        match call {
            Call::Init | Call::Wake | Call::Resume => (self.state, self.chips_run) = (Awake, true),
            Call::Sleep => (self.state, self.chips_run) = (Asleep, false),
            Call::PowerDown => (self.state, self.chips_run) = (Uninitialized, false),
            Call::Restart => (self.state, self.reference) = (Uninitialized, self.rig.blank.clone()),
            _ => {}
        }
        match call {
            Call::Init | Call::Refresh => {
                (self.lacks_refresh, self.is_scrambled) = (false, false);
                self.lacks_flush = self.rig.has_strip();
            }
            Call::Flush | Call::Render(_) => self.lacks_flush = false,
            Call::Wake => self.lacks_flush = self.rig.has_strip(),
            Call::Resume | Call::Draw(_) => self.lacks_flush = true,
            Call::Scramble(_) => self.is_scrambled = true,
            Call::Own(own) => match C::role(own) {
                Role::Local | Role::Reshaping | Role::RawData => self.lacks_flush = true,
                Role::RawCommand => self.lacks_refresh = true,
                Role::Setting | Role::Query | Role::Probe | Role::Unrecorded => {}
            },
            _ => {}
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Refusal {
    NotInitialized,
    Asleep,
    Invalid,
}

impl Refusal {
    fn of<E>(error: Error<E, E>) -> Option<Self> {
        match error {
            Error::NotInitialized => Some(Self::NotInitialized),
            Error::Asleep => Some(Self::Asleep),
            Error::Invalid(_) | Error::Glass(_) | Error::MissingCharacter(_) => Some(Self::Invalid),
            _ => None,
        }
    }
}

fn is_injected(error: Error<lcd_sim::Error, lcd_sim::Error>) -> bool {
    use lcd_sim::Error::Injected;
    matches!(error, Error::Bus(Injected) | Error::BusNeedsReset(Injected) | Error::Pin(Injected))
}
