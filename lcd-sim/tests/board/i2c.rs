//! The I2C master, against the register device.

use std::time::Duration;

use embedded_hal::i2c::{I2c as _, NoAcknowledgeSource, Operation};
use lcd_sim::{Board, Error, Fault, I2c, RegisterDevice, poll_then_drop};

fn bus() -> (Board, I2c, RegisterDevice) {
    let board = Board::new();
    (board.clone(), board.i2c(), RegisterDevice::i2c_on(&board, 0x48))
}

#[test]
fn writes_and_reads_keep_fast_mode_timing() {
    let (board, mut i2c, _) = bus();
    i2c.write(0x48, &[7, 0xA5, 0x00, 0x3C]).unwrap();
    let traffic = board.take_traffic();
    assert_eq!(traffic.bytes(), 5);
    // 45 clocks of 2.5 us, and the START and STOP.
    assert!(
        (Duration::from_nanos(112_500)..Duration::from_micros(120)).contains(&traffic.bus_time())
    );
    let mut read = [0; 3];
    i2c.write_read(0x48, &[7], &mut read).unwrap();
    assert_eq!(read, [0xA5, 0x00, 0x3C]);
    board.set_reads_stuck_high(true);
    i2c.write_read(0x48, &[7], &mut read).unwrap();
    assert_eq!(read, [0xFF; 3]);
    board.assert_no_reports();

    i2c.with_frequency(410_000).write(0x48, &[0]).unwrap();
    assert_eq!(board.broken_rules(), ["register-device.timing"]);
}

#[test]
fn a_wrong_address_is_an_error() {
    let (_, mut i2c, _) = bus();
    assert_eq!(i2c.write(0x49, &[0]), Err(Error::NoAcknowledge(NoAcknowledgeSource::Address)));
    assert_eq!(i2c.write(0x90, &[0]), Err(Error::InvalidAddress(0x90)));
    assert_eq!(i2c.write(0x48, &[]), Ok(()));
}

#[test]
fn awkward_hals_misbehave_as_asked() {
    let (_, mut i2c, device) = bus();
    let mut split = [Operation::Write(&[0]), Operation::Write(&[5, 6])];
    i2c.clone().restarting_between_operations().transaction(0x48, &mut split).unwrap();
    assert_eq!(device.registers()[..6], [0, 0, 0, 0, 0, 6]);
    let refused = i2c.clone().with_limit(2).transaction(0x48, &mut split);
    assert_eq!(refused, Err(Error::TooLong { length: 3, limit: 2 }));
    assert_eq!(i2c.clone().refusing_reads().read(0x48, &mut [0]), Err(Error::ReadRefused));
    i2c = i2c.with_limit(3);
    i2c.transaction(0x48, &mut split).unwrap();
    assert_eq!(device.registers()[..2], [5, 6]);
}

#[test]
fn a_fault_cuts_the_transfer_where_asked() {
    for (fault, stored) in [
        (Fault::Before, [0, 0, 0]),
        (Fault::Partway, [1, 0, 0]),
        (Fault::AfterWords(3), [1, 2, 0]),
        (Fault::After, [1, 2, 3]),
    ] {
        let (board, mut i2c, device) = bus();
        board.fail(0, fault);
        assert_eq!(i2c.write(0x48, &[0, 1, 2, 3]), Err(Error::Injected));
        assert_eq!(device.registers()[..3], stored);
        assert_eq!(i2c.write(0x48, &[0]), Ok(()));
        board.assert_no_reports();
    }
}

#[test]
fn a_read_dropped_anywhere_leaves_the_bus_free() {
    let finished = [1, 2, 3, 4].map(|polls| {
        let (board, mut i2c, _) = bus();
        let mut buffer = [0; 4];
        let result =
            poll_then_drop(embedded_hal_async::i2c::I2c::read(&mut i2c, 0x48, &mut buffer), polls);
        assert!(board.is_high(board.wire("sda")) && board.is_high(board.wire("scl")));
        board.assert_no_reports();
        result.is_some()
    });
    assert_eq!(finished, [false, false, false, true]);
}

#[test]
fn with_a_fifo_the_write_after_a_dropped_one_joins_it_or_is_lost() {
    let stored = [1, 2, 3].map(|polls| {
        let (board, i2c, device) = bus();
        let mut i2c = i2c.with_fifo();
        let write = embedded_hal_async::i2c::I2c::write(&mut i2c, 0x48, &[0, 1, 2, 3]);
        assert_eq!(poll_then_drop(write, polls), None);
        i2c.write(0x48, &[4, 9]).unwrap();
        i2c.write(0x48, &[5, 7]).unwrap();
        board.assert_no_reports();
        device.registers()[..6].to_vec()
    });
    assert_eq!(stored, [[0, 0, 0, 0, 9, 7], [1, 4, 9, 0, 0, 7], [1, 2, 3, 0, 0, 7]]);
}
