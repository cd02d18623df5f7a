//! What the SPI and I2C adapters do after a dropped future.

use embassy_futures::block_on;
use embedded_hal_bus::spi::ExclusiveDevice;
use lcd_common::asynch::{BitFrameBus, I2cBus, I2cRead};
use lcd_common::bus::{BitFrame, I2c, Kind, SpiFrames};
use lcd_sim::ra8860::{CascadeModel, Module};
use lcd_sim::{Board, Error, Fault, Model, RegisterDevice, poll_then_drop};

const ADDRESS: u8 = 0x48;
/// Selects a register, and writes nothing.
const NO_OPERATION: &[u8] = &[0];

fn i2c() -> (Board, I2c<lcd_sim::I2c>, RegisterDevice) {
    let board = Board::new();
    (board.clone(), I2c::new(board.i2c().with_fifo()), RegisterDevice::i2c_on(&board, ADDRESS))
}

#[test]
fn an_i2c_write_arrives_wherever_the_transfer_before_it_was_dropped() {
    for (polls, was_a_read) in (1..=3).flat_map(|polls| [(polls, false), (polls, true)]) {
        let (_, mut bus, device) = i2c();
        let outcome = match was_a_read {
            true => poll_then_drop(bus.write_read(ADDRESS, &[0], &mut [0]), polls),
            false => poll_then_drop(bus.write(ADDRESS, &[0, 1, 2, 3]), polls),
        };
        assert_eq!(outcome, None);
        block_on(bus.end_dropped_transfer(ADDRESS, NO_OPERATION)).unwrap();
        block_on(bus.write(ADDRESS, &[9, 0x5A])).unwrap();
        assert_eq!(device.registers()[9], 0x5A, "after {polls} polls");
    }
}

#[test]
fn i2c_sends_nothing_extra_unless_a_future_was_dropped() {
    let (board, mut bus, _) = i2c();
    board.fail(1, Fault::Partway);
    for outcome in [Ok(()), Err(Error::Injected)] {
        assert_eq!(block_on(bus.write(ADDRESS, &[0, 1])), outcome);
        board.take_traffic();
        block_on(bus.end_dropped_transfer(ADDRESS, NO_OPERATION)).unwrap();
        assert_eq!(board.traffic().bytes(), 0);
    }
}

#[test]
fn a_failure_while_ending_a_dropped_transfer_is_reported() {
    for operation in [0, 1] {
        let (board, mut bus, _) = i2c();
        poll_then_drop(bus.write(ADDRESS, &[0, 1]), 2);
        board.fail(operation, Fault::Before);
        assert_eq!(block_on(bus.end_dropped_transfer(ADDRESS, NO_OPERATION)), Err(Error::Injected));
    }
}

#[test]
fn a_chip_whose_frame_was_dropped_is_deselected_before_another_is_selected() {
    let (chips, wirings) = CascadeModel::three_wire([Module::new(80); 2]);
    let (spi, _) = wirings[0].spi(10).with_fifo(8).split();
    let dropped_cs = wirings[1].cs.wire();
    let devices =
        wirings.map(|pins| ExclusiveDevice::new(spi.clone(), pins.cs, pins.delay).unwrap());
    let mut bus = SpiFrames::three_wire(devices);
    let frame = BitFrame::new(Kind::Command).push_bit(false).push_bit(false).push_byte(0x00);

    assert!(poll_then_drop(bus.write(frame.for_chip(1)), 2).is_none());
    assert!(!chips.board().is_high(dropped_cs));
    block_on(bus.write(frame)).unwrap();
    assert!(chips.board().is_high(dropped_cs));
    let reports = chips.board().reports();
    let cut_frames = reports.iter().filter(|report| report.rule() == "ra8860.frame-length");
    assert_eq!(cut_frames.map(|report| report.chip()).collect::<Vec<_>>(), [Some("RA8860 #2")]);
}
