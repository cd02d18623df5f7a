//! Faults in reset, start-up and power-down.

use std::time::Duration;

use lcd_common::Error;
use lcd_sim::Error::Injected;
use lcd_sim::{Fault, Model};

use crate::call::Call::{self, *};
use crate::cases::{self, draw_new_picture};
use crate::chip::Chip;
use crate::effort::{self, Doing};
use crate::outcome::{Outcome, Polls};
use crate::rig::{Rig, State};

/// The [work](Rig::work) that a quick run spends on one of the checks that have many cases.
const BUDGET: u64 = 600_000;

/// Tries the `cases` in order until the budget is spent, and reports how far it got.
fn within_budget<C: Chip, T: std::fmt::Debug>(
    rig: &mut Rig<C>,
    check: &str,
    cases: &[T],
    mut try_case: impl FnMut(&mut Rig<C>, &T),
) {
    let end = rig.work().saturating_add(effort::unless_long(BUDGET));
    let mut tried = 0;
    for case in cases {
        let _doing = Doing(|| format!("{case:X?}"));
        try_case(rig, case);
        tried += 1;
        if rig.work() > end {
            break;
        }
    }
    effort::report(C::NAME, check, tried, cases.len());
}

/// Noise turns into one command byte, and `refresh` must undo it.
pub fn stray_commands<C: Chip>(new_rig: fn() -> Rig<C>) {
    let mut rig = new_rig().running();
    let expected = rig.state();
    let mut bytes: Vec<u8> = (0..=u8::MAX).collect();
    effort::test_rng().shuffle(&mut bytes);
    within_budget(&mut rig, "stray-commands", &bytes, |rig, &byte| undo(rig, byte, &expected));
}

/// The same with no budget, so that even a quick run tries each byte on each chip.
pub fn every_stray_command<C: Chip>(new_rig: fn() -> Rig<C>) {
    let mut rig = new_rig().running();
    let expected = rig.state();
    for byte in 0..=u8::MAX {
        let _doing = Doing(|| format!("{byte:02X}"));
        undo(&mut rig, byte, &expected);
    }
}

fn undo<C: Chip>(rig: &mut Rig<C>, stray_byte: u8, expected: &State<C>) {
    rig.run(&C::stray_command(stray_byte));
    // Noise keeps no rules, and the next `refresh` is not due at once.
    rig.board().advance(Duration::from_millis(300));
    rig.run(&[Refresh]);
    if rig.models.iter().any(|model| rig.blank.is_beyond_refresh(model)) {
        rig.run(&[Init]);
    }
    rig.render_strip();
    rig.board().take_reports();
    rig.assert_state(expected);
}

/// The bus fails for good, while the reset and supply pins still work.
pub fn dead_bus<C: Chip>(new_rig: fn() -> Rig<C>) {
    let mut rig = new_rig().running();
    let expected = rig.state();
    let calls = [Sleep, PowerDown].into_iter().chain(C::supply_switching_calls());
    let mut count = 0;
    for call in calls {
        let _doing = Doing(|| format!("{call:?}"));
        let start = rig.board().now();
        let Some(outcome) = rig.with_dead_bus(|rig| rig.make(&call, &Polls::plenty())) else {
            continue;
        };
        let Outcome::Failed(Error::Bus(Injected) | Error::BusNeedsReset(Injected)) = outcome else {
            panic!("the HAL's error did not come back: {outcome:?}");
        };
        if matches!(call, PowerDown) && (rig.has_reset_pin || C::POWERS_DOWN_BY_SWITCHES) {
            assert!(!rig.models.iter().any(Model::is_showing), "the glass is still driven");
            assert!(rig.board().now() - start >= C::DISCHARGE, "the supply may not go yet");
        }
        rig.board().take_reports();
        rig.run(&[Init]);
        rig.render_strip();
        rig.assert_state(&expected);
        count += 1;
    }
    effort::report(C::NAME, "dead-bus", count, count);
}

/// `init` follows power-up at once, while the board's RC circuit still holds the reset.
pub fn slow_reset<C: Chip>(new_rig: fn() -> Rig<C>) {
    // The twin has as many power cycles, so that what no driver writes holds the same noise.
    let (mut rig, mut twin) = (new_rig().running(), new_rig().running());
    twin.run(&[PowerCycle, Init]);
    twin.render_strip();
    let expected = twin.state();
    rig.models.iter().for_each(Model::power_cycle);
    rig.run(&[Init]);
    rig.render_strip();
    rig.assert_state(&expected);
    rig.board().assert_no_reports();
    effort::report(C::NAME, "slow-reset", 1, 1);
}

/// A loose connector fails a call and restarts the chips, whose reset voltage may be too high.
pub fn error_with_power_cycle<C: Chip>(new_rig: fn() -> Rig<C>) {
    let mut stories = Vec::new();
    for case in cases::all::<C>() {
        for next in [case.call.clone(), Flush, Refresh, Wake, Sleep] {
            stories.push((case.clone(), next));
        }
    }
    let mut rng = effort::test_rng();
    rng.shuffle(&mut stories);
    stories.sort_by_key(|(case, next)| !matches!((&case.call, next), (Flush, Flush)));
    within_budget(&mut new_rig(), "power-cycles", &stories, |rig, (case, next)| {
        rig.run(&[Restart]);
        rig.start_up();
        if !rig.try_all(&case.before) {
            return;
        }
        // The driver may hold the old settings or the new, so both are measured.
        let cold_start = [PowerCycle, Init];
        let story = [&cold_start[..], &case.before, std::slice::from_ref(&case.call), &cold_start];
        rig.mark();
        if !rig.try_all(&story.concat()) {
            return;
        }
        rig.run(&case.before);
        let configured = rig.peak_drive_millivolts().expect("the model must know its voltage");

        rig.board().fail(rng.u64(..3), Fault::Before);
        let outcome = rig.make(&case.call, &Polls::plenty());
        rig.board().cancel_faults();
        rig.run(&[PowerCycle]);
        if outcome.is_some_and(|outcome| !outcome.is_done()) {
            rig.mark();
            rig.make(next, &Polls::plenty());
            rig.make(&Wake, &Polls::plenty());
            let peak = rig.peak_drive_millivolts();
            assert!(peak <= Some(configured), "V0 reached {peak:?} mV, not {configured}");
        }
        // Only `init` starts a cold chip by the datasheet's rules.
        rig.board().take_reports();
    });
}

/// The MCU restarts while the chips sleep. Whatever follows `resume`, `wake` then shows the picture.
pub fn resume_asleep<C: Chip>(new_rig: fn() -> Rig<C>) {
    let setting = Own(C::backdrop().remove(0));
    let finish = |rig: &mut Rig<C>| {
        rig.run(&[Wake]);
        rig.try_all(std::slice::from_ref(&setting));
        rig.run(&[Flush]);
    };
    let mut rig = new_rig();
    rig.run(&[Init]);
    rig.run(&draw_new_picture::<C>());
    finish(&mut rig);
    let expected = rig.state();

    let mut orders = orders_of(&[Flush, Refresh, Sleep, Wake, SoftwareReset, setting.clone()]);
    effort::test_rng().shuffle(&mut orders);
    orders.sort_by_key(|order| order.len().min(2));
    within_budget(&mut rig, "resume-asleep", &orders, |rig, order| {
        rig.run(&cases::old_picture::<C>());
        rig.run(&[Sleep, Restart, Resume]);
        rig.run(&draw_new_picture::<C>());
        for call in order {
            let outcome = rig.make(call, &Polls::plenty());
            let is_right =
                matches!(outcome, None | Some(Outcome::Done(_) | Outcome::Failed(Error::Asleep)));
            assert!(is_right, "{call:?} gave {outcome:?}");
        }
        finish(rig);
        rig.assert_state(&expected);
        assert!(rig.models.iter().all(Model::is_showing));
        for report in rig.board().take_reports() {
            assert!(C::is_forced_by_resume(order, report.rule()), "{report}");
        }
    });
}

/// Every choice of `calls`, in every order.
fn orders_of<Own: Clone>(calls: &[Call<Own>]) -> Vec<Vec<Call<Own>>> {
    let mut orders = vec![Vec::new()];
    for index in 0..calls.len() {
        let mut others = calls.to_vec();
        let first = [others.remove(index)];
        orders.extend(orders_of(&others).iter().map(|rest| [&first[..], rest].concat()));
    }
    orders
}
