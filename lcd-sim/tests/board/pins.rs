//! Pins, ports and the virtual clock.

use std::time::Duration;

use embassy_futures::block_on;
use embassy_futures::join::join;
use embassy_futures::select::{Either, select};
use embedded_hal::digital::{InputPin, OutputPin, PinState};
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::digital::Wait;
use lcd_common::gpio::{Direction, IoPin, IoPort, OutputPort};
use lcd_sim::{Board, Error, Fault};

#[test]
fn an_input_drives_nothing_until_it_is_turned() {
    let board = Board::new();
    let wire = board.wire("io");
    board.pull_up(wire);
    let mut pin = board.input(wire);
    pin.set_low().unwrap();
    assert_eq!(pin.is_high(), Ok(true));
    pin.set_direction(Direction::Output).unwrap();
    assert_eq!(pin.is_high(), Ok(false));
    assert_eq!(board.operations(), 4);
}

#[test]
fn an_open_drain_pin_goes_high_through_its_pull_up() {
    let board = Board::new();
    let mut pin = board.input(board.wire("io")).into_open_drain();
    for level in [false, true] {
        pin.set_state(level.into()).unwrap();
        assert_eq!(pin.is_high(), Ok(level));
    }
    board.assert_no_reports();
}

#[test]
fn faults_reach_pins_and_ports() {
    for (fault, pin_changes, lines) in
        [(Fault::Before, false, 0), (Fault::Partway, false, 3), (Fault::After, true, 15)]
    {
        let board = Board::new();
        let mut pin = board.output(board.wire("a0"), PinState::Low);
        let mut port = board.port(["d"; 4].map(|name| board.new_wire(name)));
        board.fail(0, fault);
        board.fail(1, fault);
        assert_eq!(
            (pin.set_high(), port.write(0xFF)),
            (Err(Error::Injected), Err(Error::Injected))
        );
        assert_eq!((pin.is_high(), port.read()), (Ok(pin_changes), Ok(lines)));
    }
}

#[test]
fn concurrent_delays_overlap() {
    let board = Board::new();
    let (mut short, mut long) = (board.delay(), board.delay());
    block_on(join(long.delay_ms(30), short.delay_ms(20)));
    assert_eq!(board.now(), Duration::from_millis(30));
    assert!(matches!(
        block_on(select(long.delay_ms(u32::MAX), short.delay_ms(5))),
        Either::Second(())
    ));
    assert_eq!(board.now(), Duration::from_millis(35));
}

#[test]
fn waiting_ends_at_the_edge_or_the_timeout() {
    let board = Board::new();
    let mut driver = board.output(board.wire("int"), PinState::Low);
    let mut pin = board.input(driver.wire()).with_timeout(Duration::from_secs(1));
    let pulse = async {
        for level in [PinState::High, PinState::Low] {
            board.delay().delay_ms(4).await;
            driver.set_state(level).unwrap();
        }
    };
    assert_eq!(block_on(join(pulse, pin.wait_for_falling_edge())).1, Ok(()));
    assert_eq!(block_on(pin.wait_for_low()), Ok(()));
    assert_eq!(board.now(), Duration::from_millis(8));
    assert_eq!(block_on(pin.wait_for_high()), Err(Error::Timeout));
    assert_eq!(board.now(), Duration::from_millis(1008));
}

#[test]
fn a_delay_can_end_one_tick_early() {
    let board = Board::new();
    let mut delay = board.delay().one_tick_early(32_768);
    embedded_hal::delay::DelayNs::delay_ns(&mut delay, 100);
    assert_eq!(board.now().as_nanos(), 0);
    embassy_futures::block_on(embedded_hal_async::delay::DelayNs::delay_us(&mut delay, 50));
    assert_eq!(board.now().as_nanos(), 50_000 - 30_518);
}
