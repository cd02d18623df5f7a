use lcd_common::Error;
use lcd_common::bus::Kind;
use lcd_common::power::PowerState;
use lcd_common::state::Doubt;

use super::State;

type Guard = Result<(), Error<()>>;

fn running() -> State {
    let mut state = State::NEW;
    state.was_reset();
    state.all_restored();
    state.started();
    state
}

#[test]
fn only_a_reset_spares_the_filler() {
    let mut state = State::NEW;
    assert!(!state.was_just_reset());
    state.was_reset();
    assert!(state.was_just_reset());
    let _failed = state.transfer_began();
    assert!(!state.was_just_reset());
    state.settings_restored();
    assert!(!state.was_just_reset());
}

#[test]
fn a_transfer_counts_as_failed_until_it_has_ended() {
    let mut state = running();
    let transfer = state.transfer_began();
    assert!(state.doubts(Doubt::Framing));
    state.transfer_ended(transfer);
    assert_eq!(state, running());
}

#[test]
fn the_picture_stays_in_doubt_until_all_is_restored() {
    let mut state = running();
    state.picture_disturbed();
    assert!(state.doubts(Doubt::Picture) && !state.doubts(Doubt::Settings));
    let _failed = state.transfer_began();
    state.settings_restored();
    assert!(state.doubts(Doubt::Picture) && !state.doubts(Doubt::Settings));
    state.all_restored();
    assert!(!state.doubts(Doubt::Picture));
}

#[test]
fn the_guards_follow_sleep_and_wake() {
    let guards = |state: &State| -> (Guard, Guard, bool) {
        (state.require_initialized(), state.require_awake(), state.should_sleep())
    };
    let mut state = running();
    assert_eq!(guards(&state), (Ok(()), Ok(()), false));
    state.sleep_began();
    assert_eq!(guards(&state), (Ok(()), Err(Error::Asleep), true));
    state.wake_began();
    assert_eq!(guards(&state), (Ok(()), Err(Error::Asleep), false));
    state.abandoned();
    assert_eq!(guards(&state), (Err(Error::NotInitialized), Err(Error::NotInitialized), false));
}

#[test]
fn a_write_stays_in_flight_until_the_queue_empties_or_the_chip_stops_listening() {
    for end in [State::queue_emptied, State::reset_pin_pulled] {
        let mut state = running();
        state.write_queued(Kind::Data);
        state.abandoned();
        state.adopted();
        assert_eq!(state.write_in_flight(), Some(Kind::Data));
        end(&mut state);
        assert_eq!(state.write_in_flight(), None);
    }
}

#[test]
fn the_glass_may_be_driven_from_a_start_to_a_certain_stop() {
    for start in [State::was_reset, State::adopted] {
        for stop in [State::powered_down, State::reset_pin_pulled] {
            let mut state = State::NEW;
            assert!(!state.may_drive_glass());
            start(&mut state);
            state.abandoned();
            assert!(state.may_drive_glass());
            stop(&mut state);
            assert!(!state.may_drive_glass());
        }
    }
}

#[test]
fn power_down_begins_as_a_sleep_only_on_an_initialized_chip() {
    for (mut state, expected) in
        [(running(), PowerState::Asleep), (State::NEW, PowerState::Uninitialized)]
    {
        state.power_down_began();
        assert_eq!(state.power_state(), expected);
    }
}

#[test]
fn the_wait_after_a_reset_command_is_owed_until_it_or_another_reset_has_ended() {
    for end in [State::reset_command_ended, State::was_reset] {
        let mut state = running();
        assert!(!state.may_be_resetting());
        state.reset_command_began();
        state.abandoned();
        assert!(state.may_be_resetting());
        end(&mut state);
        assert!(!state.may_be_resetting());
    }
}
