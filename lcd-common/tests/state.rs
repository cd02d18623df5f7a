//! The transitions of the diagram in docs/architecture.md.

use lcd_common::Error;
use lcd_common::power::PowerState;
use lcd_common::state::{ChipState, Doubt};

const DOUBTS: [Doubt; 4] = [Doubt::None, Doubt::Picture, Doubt::Settings, Doubt::Framing];

fn doubting(doubt: Doubt) -> ChipState {
    let mut state = ChipState::NEW;
    state.all_restored();
    state.started();
    state.disturbed(doubt);
    state
}

fn doubt_of(state: ChipState) -> Doubt {
    DOUBTS.into_iter().rfind(|&doubt| state.doubts(doubt)).unwrap()
}

/// Where `transition` leads from each of [`DOUBTS`].
fn after(transition: impl Fn(&mut ChipState)) -> [Doubt; 4] {
    DOUBTS.map(|doubt| {
        let mut state = doubting(doubt);
        transition(&mut state);
        doubt_of(state)
    })
}

#[test]
fn trouble_only_raises_the_doubt() {
    use Doubt::*;
    assert_eq!(after(|state| state.disturbed(Picture)), [Picture, Picture, Settings, Framing]);
    assert_eq!(after(|state| _ = state.sequence_began()), [Settings, Settings, Settings, Framing]);
    assert_eq!(after(|state| _ = state.transfer_began()), [Framing; 4]);
    assert_eq!(after(ChipState::adopted), [Framing; 4]);
    assert_eq!(after(ChipState::abandoned), [Framing; 4]);
    assert_eq!(after(ChipState::was_reset), [Settings; 4]);
}

#[test]
fn a_repair_withdraws_only_the_doubt_that_it_answers() {
    use Doubt::*;
    assert_eq!(after(ChipState::framing_restored), [None, Picture, Settings, Settings]);
    assert_eq!(after(ChipState::settings_restored), [None, Picture, Picture, Picture]);
    assert_eq!(after(ChipState::picture_restored), [None, None, Settings, Framing]);
    assert_eq!(after(ChipState::all_restored), [None; 4]);
}

#[test]
fn success_brings_back_the_earlier_doubt() {
    let transfer = |state: &mut ChipState| {
        let transfer = state.transfer_began();
        state.transfer_ended(transfer);
    };
    let sequence = |state: &mut ChipState| {
        let sequence = state.sequence_began();
        transfer(state);
        state.sequence_ended(sequence);
    };
    assert_eq!((after(transfer), after(sequence)), (DOUBTS, DOUBTS));
}

#[test]
fn each_phase_admits_its_own_calls() {
    use Error::{Asleep, NotInitialized};
    use PowerState as Power;
    type Guard = Result<(), Error<()>>;
    let check = |transition: fn(&mut ChipState), power, initialized: Guard, awake: Guard| {
        let mut state = doubting(Doubt::None);
        state.wake_began();
        transition(&mut state);
        assert_eq!(state.power_state(), power);
        assert_eq!((state.require_initialized(), state.require_awake()), (initialized, awake));
        assert_eq!(state.should_sleep(), power == Power::Asleep);
        state.is_known_awake()
    };
    assert!(check(ChipState::started, Power::Awake, Ok(()), Ok(())));
    assert!(!check(ChipState::adopted, Power::Awake, Ok(()), Ok(())));
    assert!(!check(ChipState::sleep_began, Power::Asleep, Ok(()), Err(Asleep)));
    assert!(!check(ChipState::wake_began, Power::Waking, Ok(()), Err(Asleep)));
    assert!(!check(
        ChipState::abandoned,
        Power::Uninitialized,
        Err(NotInitialized),
        Err(NotInitialized)
    ));
}
