//! Fails or drops each call at each of its points, repairs it, and compares the chips with those of
//! an undisturbed run.

use lcd_common::Error;
use lcd_common::power::PowerState;
use lcd_sim::Error::Injected;
use lcd_sim::{Fault, Model};

use crate::call::Call;
use crate::cases::{self, Case, Cure};
use crate::chip::Chip;
use crate::effort::{self, Doing, EFFORT, Effort};
use crate::outcome::{Outcome, Polls};
use crate::rig::{Rig, State};

/// The [work](Rig::work) that a quick run spends on one case and one cure.
const BUDGET: u64 = 40_000;

/// A call of more operations sends all RAM, whatever came before it.
const SHORT: u64 = 4_000;

/// How many operations fail in an outage: enough to defeat a bus's attempt to tidy up.
const OUTAGE: u64 = 8;

#[derive(Clone, Copy, Debug)]
enum Point {
    Fail(u64, Fault),
    /// This operation fails, and those after it.
    Outage(u64),
    /// The future is dropped when it is pending for the n-th time.
    Drop(usize),
}

/// What a call does when nothing disturbs it.
struct Undisturbed {
    outcome: Outcome,
    failure_points: Vec<(u64, Fault)>,
    operations: u64,
    polls: usize,
}

pub fn fail_every_operation<C: Chip>(new_rig: fn() -> Rig<C>) {
    let rig = new_rig();
    // A call that sends all RAM has up to 100,000 operations on single pins, each to be tried with a
    // whole repair.
    let (check, whole_from) =
        if rig.is_on_gpio { ("pin-failures", Effort::All) } else { ("failures", Effort::Long) };
    sweep(rig, check, whole_from, |call| {
        let outages = if call.operations <= SHORT { 0..call.operations } else { 0..0 };
        let failures = call.failure_points.iter().map(|&(n, fault)| Point::Fail(n, fault));
        failures.chain(outages.map(Point::Outage)).collect()
    });
}

pub fn drop_at_every_await<C: Chip>(new_rig: fn() -> Rig<C>) {
    sweep(new_rig(), "awaits", Effort::Long, |call| (1..=call.polls).map(Point::Drop).collect());
}

fn sweep<C: Chip>(
    mut rig: Rig<C>,
    check: &str,
    whole_from: Effort,
    points_of: fn(&Undisturbed) -> Vec<Point>,
) {
    let budget = if *EFFORT >= whole_from { u64::MAX } else { effort::scaled(BUDGET) };
    let mut rng = effort::test_rng();
    let (mut tried, mut all) = (0, 0);
    for case in cases::all::<C>() {
        let _doing = Doing(|| format!("{case:?}"));
        let Some(mut trial) = Trial::prepare(&mut rig, &case) else { continue };
        let mut points = points_of(&trial.undisturbed);
        for &cure in case.cures::<C>() {
            rng.shuffle(&mut points);
            tried += trial.go_through(&points, cure, budget);
            all += points.len();
        }
    }
    assert!(tried > 0);
    effort::report(C::NAME, check, tried, all);
}

/// One case on one rig.
struct Trial<'a, C: Chip> {
    rig: &'a mut Rig<C>,
    case: &'a Case<C::Own>,
    undisturbed: Undisturbed,
}

impl<'a, C: Chip> Trial<'a, C> {
    /// Gives `None` if the rig's driver lacks one of the case's calls.
    fn prepare(rig: &'a mut Rig<C>, case: &'a Case<C::Own>) -> Option<Self> {
        rig.run(&[Call::Restart]);
        rig.start_up();
        rig.run(&cases::old_picture::<C>());
        let rehearsal = [&case.before[..], std::slice::from_ref(&case.call), &case.before].concat();
        if !rig.try_all(&rehearsal) {
            return None;
        }
        let (start, polls, mut outcome) = (rig.state(), Polls::plenty(), None);
        let failure_points =
            rig.board().clone().failure_points(|| outcome = rig.make(&case.call, &polls));
        let operations = failure_points.last().map_or(0, |(n, _)| n + 1);
        assert!(
            !case.must_change_state::<C>() || rig.state() != start,
            "a lost call would not show"
        );
        let undisturbed =
            Undisturbed { outcome: outcome?, failure_points, operations, polls: polls.used() };
        Some(Self { rig, case, undisturbed })
    }

    /// Says how many of the `points` it tried.
    fn go_through(&mut self, points: &[Point], cure: Cure, budget: u64) -> usize {
        let end = self.rig.work().saturating_add(budget);
        let (mut cured, mut reset) = (None, None);
        for (index, &point) in points.iter().enumerate() {
            if self.rig.work() >= end {
                return index;
            }
            let _doing = Doing(|| format!("{point:?}, then {cure:?}"));
            // The undisturbed run comes first, so that it inherits nothing from the disturbed one.
            if cured.is_none() {
                cured = Some(self.undisturbed_end(cure));
                reset = self.rig.counts_strobes.then(|| self.undisturbed_end(Cure::Init));
            }
            self.return_to_start();
            let (cure, expected) =
                if self.disturb(point) { (Cure::Init, &reset) } else { (cure, &cured) };
            let (state, flickers) = expected.as_ref().expect("this bus must never need a reset");
            self.cure(cure);
            // Where chip select stayed low, the cut frame ends only now.
            self.rig.excuse_cut_transfer();
            self.rig.assert_state(state);
            assert!(
                *flickers || self.rig.fifo_rules.is_some() || !self.rig.has_flickered(),
                "the glass flickered"
            );
        }
        points.len()
    }

    /// The state after the call and the cure, and whether the glass may flicker on the way there.
    fn undisturbed_end(&mut self, cure: Cure) -> (State<C>, bool) {
        self.return_to_start();
        let was_dark = !self.rig.models.iter().all(Model::is_showing);
        self.rig.run(std::slice::from_ref(&self.case.call));
        if cure == Cure::Again {
            self.rig.render_strip()
        } else {
            self.cure(cure)
        }
        self.rig.board().assert_no_reports();
        (self.rig.state(), was_dark || self.rig.has_flickered())
    }

    /// A short call depends on what the driver remembers, so an undisturbed round comes before it.
    fn return_to_start(&mut self) {
        self.rig.run(&self.case.before);
        if self.undisturbed.operations <= SHORT {
            self.rig.run(std::slice::from_ref(&self.case.call));
            self.rig.run(&self.case.before);
        }
        self.rig.excuse_cut_transfer();
        self.rig.mark();
    }

    /// Says whether the driver then asks for a reset.
    fn disturb(&mut self, point: Point) -> bool {
        let (board, mut polls) = (self.rig.board().clone(), Polls::plenty());
        match point {
            Point::Fail(n, fault) => board.fail(n, fault),
            Point::Outage(first) => {
                (first..first + OUTAGE).for_each(|n| board.fail(n, Fault::Before))
            }
            Point::Drop(limit) => polls = Polls::at_most(limit),
        }
        let outcome = self.rig.make(&self.case.call, &polls).unwrap();
        board.cancel_faults();
        self.rig.excuse_cut_transfer();

        let needs_reset = self.rig.power_state() == PowerState::NeedsReset;
        match (point, &outcome) {
            (Point::Drop(_), _) => assert_eq!(outcome, Outcome::Dropped),
            (_, Outcome::Failed(Error::BusNeedsReset(Injected))) if needs_reset => {}
            (_, Outcome::Failed(Error::Bus(Injected) | Error::Pin(Injected))) if !needs_reset => {}
            _ => panic!("the HAL's error did not come back, or misled: {outcome:?}"),
        }
        if needs_reset {
            let (operations, refusal) = (board.operations(), Outcome::Failed(Error::NeedsReset));
            assert_eq!(self.rig.make(&Call::Refresh, &Polls::plenty()), Some(refusal));
            assert_eq!(board.operations(), operations);
        }
        needs_reset
    }

    fn cure(&mut self, cure: Cure) {
        match cure {
            Cure::Again => {
                let outcome = self.rig.make(&self.case.call, &Polls::plenty());
                assert_eq!(outcome.as_ref(), Some(&self.undisturbed.outcome));
            }
            Cure::Flush => self.rig.run(&[Call::Flush]),
            Cure::Refresh => self.rig.run(&[Call::Refresh]),
            Cure::OldPicture => self.rig.run(&cases::old_picture::<C>()),
            Cure::SleepAndWake => {
                self.rig.run(&[Call::Sleep]);
                self.rig.assert_asleep();
                self.rig.run(&[Call::Wake]);
            }
            Cure::Wake => self.rig.run(&[Call::Wake]),
            Cure::Init => self.rig.run(&[Call::Init]),
        }
        self.rig.render_strip();
    }
}
