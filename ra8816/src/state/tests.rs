//! Each transition, by what the queries say after it.

use lcd_common::Error;
use lcd_common::power::PowerState;

use super::{State, Transfers};
use crate::register::{Register, Registers};

/// A chip that runs and holds everything.
fn settled() -> State {
    let mut state = State::NEW;
    state.was_reset();
    state.picture_queued(16);
    state.icons_sent();
    state.started();
    assert!(state.is_all_sent());
    state
}

fn after(transition: impl FnOnce(&mut State)) -> State {
    let mut state = settled();
    transition(&mut state);
    state
}

/// What `require_initialized` and `require_awake` refuse with.
fn refusals(state: &State) -> [Option<Error<()>>; 2] {
    [state.require_initialized().err(), state.require_awake().err()]
}

#[track_caller]
fn assert_lacks_just(state: &State, registers: &[Register]) {
    assert_eq!(state.unsent, Registers::of(registers));
    assert!(registers.iter().all(|&register| state.lacks(register)));
    assert!(!state.lacks(Register::Waveform));
}

#[test]
fn each_phase_has_its_guards() {
    use Error::{Asleep, NotInitialized};
    for (state, phase, refused, is_known_awake) in [
        (State::NEW, PowerState::Uninitialized, [Some(NotInitialized); 2], false),
        (after(State::abandoned), PowerState::Uninitialized, [Some(NotInitialized); 2], false),
        (settled(), PowerState::Awake, [None; 2], true),
        (after(State::adopted), PowerState::Awake, [None; 2], false),
        (after(State::sleep_began), PowerState::Asleep, [None, Some(Asleep)], false),
        (after(State::wake_began), PowerState::Waking, [None, Some(Asleep)], false),
    ] {
        assert_eq!((state.power_state(), refusals(&state)), (phase, refused));
        assert_eq!(state.is_known_awake(), is_known_awake);
        assert_eq!(state.should_sleep(), phase == PowerState::Asleep);
        assert_eq!(state.may_have_slept(), phase == PowerState::Awake && !is_known_awake);
    }
}

#[test]
fn sleeping_and_waking_name_their_registers() {
    use Register::{Contrast, DriveA, DriveB, Power};
    assert_lacks_just(&after(State::sleep_began), &[DriveA, Power]);
    assert_lacks_just(&after(State::wake_began), &[Contrast, DriveB, DriveA, Power]);
}

#[test]
fn an_action_blocks_other_calls_and_does_not_prove_an_adopted_chip_awake() {
    let mut state = after(State::adopted);
    let action = state.action_began();
    assert_eq!(state.power_state(), PowerState::Waking);
    state.action_ended(action);
    assert!(state.may_have_slept());
}

#[test]
fn only_a_reset_makes_good_a_lost_count() {
    let mut state = after(|state| state.transfer_failed(Transfers::cut(true)));
    state.abandoned();
    assert_eq!(state.power_state(), PowerState::NeedsReset);
    assert_eq!(refusals(&state), [Some(Error::NeedsReset); 2]);
    state.was_reset();
    assert!(!state.has_lost_count() && state.doubts_picture());
}

#[test]
fn a_transfer_counts_as_cut_until_it_ends_and_does_not_hide_an_earlier_cut() {
    let mut state = after(|state| state.settings_changed(Registers::only(Register::DriveA)));
    let before = state.transfer_began(Transfers::cut(false));
    assert!(state.doubts_voltage() && !state.has_lost_count());
    state.transfer_ended(before);
    assert!(!state.doubts_voltage());

    state.transfer_failed(Transfers::Cut);
    let before = state.transfer_began(Transfers::CountLost);
    state.transfer_ended(before);
    assert!(state.doubts_voltage());
}

#[test]
fn the_voltage_is_in_doubt_from_a_cut_until_it_is_lowered() {
    let mut state = after(|state| state.transfer_failed(Transfers::Cut));
    state.settings_changed(Registers::only(Register::Blink));
    assert!(!state.doubts_voltage());
    state.voltage_lowering_began();
    assert!(state.doubts_voltage());
    state.voltage_lowered();
    assert!(!state.doubts_voltage());
    assert_lacks_just(&state, &[Register::Blink, Register::Contrast]);
}

#[test]
fn each_kind_of_doubt_gives_a_flush_work() {
    assert!(!after(|state| state.settings_changed(Registers::only(Register::X))).is_all_sent());
    assert!(!after(|state| state.icons_changed(0..1)).is_all_sent());
    assert!(!after(State::auto_scroll_changed).is_all_sent());
    assert!(!after(State::picture_disturbed).is_all_sent());
}

#[test]
fn noise_reaches_the_picture_the_pointers_and_the_registers_named() {
    let mut state = after(|state| state.mode_restored(Some(3)));
    state.cursor_placed(1, 2);
    state.disturbed(Registers::of(&[Register::Keys, Register::Blink]));
    assert!(state.doubts_picture() && state.mode().is_none() && !state.is_cursor_at(1, 2));
    state.setting_sent(Register::Keys);
    assert_lacks_just(&state, &[Register::Blink]);
    assert!(!state.lacks_auto_scroll());
}

#[test]
fn unsent_icons_are_one_span() {
    let mut state = after(|state| state.icons_changed(5..6));
    assert_eq!(state.unsent_icons(), Some(5..6));
    state.icons_changed(2..3);
    state.icons_changed(3..4);
    assert_eq!(state.unsent_icons(), Some(2..6));
    state.picture_queued(18);
    assert_eq!(state.unsent_icons(), Some(0..18));
}

#[test]
fn the_manual_write_stops_the_automatic_scroll_and_leaves_it_to_be_started() {
    let mut state = after(State::auto_scroll_began);
    assert!(state.may_auto_scroll());
    assert_lacks_just(&state, &[Register::ScrollOffset]);
    state.setting_sent(Register::Scroll);
    assert!(!state.may_auto_scroll() && state.lacks_auto_scroll() && !state.doubts_picture());
    state.auto_scroll_sent();
    assert!(state.is_all_sent());
}

#[test]
fn only_a_scroll_that_was_fed_while_it_ran_spoils_the_picture() {
    for runs in [false, true] {
        let mut state = after(|state| _ = runs.then(|| state.scroll_disturbed()));
        assert!(!state.is_buffer_filled());
        state.buffer_write_began();
        state.auto_scroll_began();
        state.setting_sent(Register::Scroll);
        assert_eq!((state.doubts_picture(), state.is_buffer_filled()), (runs, true));
        state.buffer_given_up();
        assert!(!state.is_buffer_filled());
    }
}

#[test]
fn the_mode_is_unknown_while_a_code_is_under_way() {
    let mut state = after(|state| state.mode_restored(Some(3)));
    let mode = state.mode_disturbed();
    assert_eq!((mode, state.mode()), (Some(3), None));
    state.mode_restored(mode);
    assert_eq!(state.mode(), Some(3));
}

#[test]
fn the_cursor_is_where_it_was_placed_until_it_leaves() {
    let mut state = after(|state| state.cursor_placed(1, 2));
    assert!(state.is_cursor_at(1, 2) && !state.is_cursor_at(2, 1));
    state.cursor_left();
    assert!(!state.is_cursor_at(1, 2));
}

#[test]
fn an_adopted_chip_is_waited_for_and_not_polled() {
    let mut state = after(State::adopted);
    assert!(state.may_be_drawing() && !state.may_poll());
    state.text_finished();
    assert!(!state.may_be_drawing());
    state.text_byte_began();
    assert!(state.may_be_drawing() && state.may_poll());
}
