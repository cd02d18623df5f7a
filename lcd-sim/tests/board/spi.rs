//! The SPI master, looped back and against the ST7565R's RAM.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{MODE_0, MODE_1, MODE_2, MODE_3, SpiDevice};
use embedded_hal_bus::spi::ExclusiveDevice;
use lcd_sim::st7565r::{Module, St7565rModel};
use lcd_sim::{Board, Error, Fault, Model, Spi, poll_then_drop};

/// A device whose every whole byte moves the chip's column on by one.
fn counter() -> (St7565rModel, Spi) {
    let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14.without_reset_pin());
    pins.a0.set_high().unwrap();
    (chip, pins.spi)
}

fn looped_back() -> Spi {
    let board = Board::new();
    board.spi(board.wire("cs"), board.wire("sck"), board.wire("sda"), Some(board.wire("sda")))
}

#[test]
fn words_come_back_in_every_mode() {
    for mode in [MODE_0, MODE_1, MODE_2, MODE_3] {
        let mut words = [0x2A5, 0xFFFF];
        looped_back().with_mode(mode).with_word_bits(10).transfer_in_place(&mut words).unwrap();
        assert_eq!(words, [0x2A5, 0x3FF]);
    }
}

#[test]
fn traffic_counts_bytes_and_bus_time_but_no_waits() {
    let (chip, spi) = counter();
    spi.with_frequency(1_000_000).write(&[0; 100]).unwrap();
    embedded_hal::delay::DelayNs::delay_ms(&mut chip.board().delay(), 50);
    let traffic = chip.board().take_traffic();
    assert_eq!((traffic.bytes(), traffic.bus_time()), (100, Duration::from_micros(802)));
    assert_eq!(chip.board().traffic().bytes(), 0);
}

#[test]
fn a_fault_cuts_the_transfer_where_asked() {
    for (fault, bytes) in
        [(Fault::Before, 0), (Fault::Partway, 2), (Fault::AfterWords(3), 3), (Fault::After, 4)]
    {
        let (chip, mut spi) = counter();
        chip.board().fail(1, fault);
        assert_eq!(spi.write(&[0]), Ok(()));
        assert_eq!(spi.write(&[0; 4]), Err(Error::Injected));
        assert_eq!(chip.address().1, 1 + bytes);
        assert!(chip.board().is_high(chip.board().wire("cs")) && !chip.board().cancel_faults());
    }
}

#[test]
fn a_future_can_be_dropped_before_during_and_after_a_transfer() {
    let outcomes = [1, 2, 3, 4].map(|polls| {
        let (chip, mut spi) = counter();
        let result =
            poll_then_drop(embedded_hal_async::spi::SpiDevice::write(&mut spi, &[0; 4]), polls);
        assert!(chip.board().is_high(chip.board().wire("cs")));
        (chip.address().1, result)
    });
    assert_eq!(outcomes, [(0, None), (2, None), (4, None), (4, Some(Ok(())))]);
}

#[test]
fn the_bus_serves_embedded_hal_bus_at_full_speed() {
    let (chip, spi) = counter();
    let (bus, cs) = spi.with_frequency(20_000_000).split();
    let mut device = ExclusiveDevice::new(bus, cs, chip.board().delay()).unwrap();
    device.write(&[1, 2]).unwrap();
    embassy_futures::block_on(embedded_hal_async::spi::SpiDevice::write(&mut device, &[3]))
        .unwrap();
    assert_eq!(chip.snapshot().ram[0][..3], [1, 2, 3]);
    chip.assert_no_reports();
}

#[test]
fn empty_slices_can_be_refused() {
    assert_eq!(looped_back().write(&[]), Ok(()));
    assert_eq!(looped_back().refusing_empty_slices().write(&[]), Err(Error::EmptySlice));
}

#[test]
#[cfg(target_os = "linux")]
fn constants_can_be_refused() {
    static IN_FLASH: [u8; 2] = [1, 2];
    let in_ram = std::hint::black_box(IN_FLASH);
    let mut spi = looped_back().refusing_read_only_memory();
    assert_eq!(spi.write(&IN_FLASH), Err(Error::ReadOnlyMemory));
    assert_eq!(spi.write(&in_ram), Ok(()));
}

#[test]
fn each_failure_point_is_listed_once() {
    use Fault::{After, AfterWords, Before, Partway};
    let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14.without_reset_pin());
    pins.a0.set_low().unwrap();
    let points = chip.board().failure_points(|| {
        pins.a0.set_high().unwrap();
        pins.spi.write(&[1, 2, 3]).unwrap();
        pins.spi.write(&[4, 5]).unwrap();
    });
    let of =
        |n| points.iter().filter(|point| point.0 == n).map(|point| point.1).collect::<Vec<_>>();
    assert_eq!(of(0), [Before, After]);
    assert_eq!(of(1), [Before, After, Partway, AfterWords(1), AfterWords(2)]);
    assert_eq!(of(2), [Before, After, AfterWords(1)]);
    assert_eq!(points.len(), 10);
}

/// Drops a write of 40 data bytes half-way, and lowers A0 at once. Each byte is a page command too.
fn drop_data_then_lower_a0(harden: fn(Spi) -> Spi) -> (St7565rModel, Spi) {
    let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14.without_reset_pin());
    let mut spi = harden(pins.spi);
    pins.a0.set_high().unwrap();
    let write = embedded_hal_async::spi::SpiDevice::write(&mut spi, &[0xB5; 40]);
    assert_eq!(poll_then_drop(write, 2), None);
    pins.a0.set_low().unwrap();
    assert_eq!(chip.address(), (0, 20));
    (chip, spi)
}

#[test]
fn a_fifo_goes_on_sending_under_the_new_a0_and_chip_select_stays_low() {
    for harden in [|spi: Spi| spi.with_fifo(8), |spi: Spi| spi.with_fifo(8).with_mode(MODE_3)] {
        let (chip, mut spi) = drop_data_then_lower_a0(harden);
        let board = chip.board();
        board.advance(Duration::from_millis(1));
        assert_eq!((chip.address(), board.traffic().bytes()), ((5, 20), 28));
        assert!(!board.is_high(board.wire("cs")));
        spi.write(&[0xB2]).unwrap();
        assert_eq!(chip.address(), (2, 20));
        assert!(board.is_high(board.wire("cs")));
        chip.assert_no_reports();
    }
}

#[test]
fn the_next_write_queues_up_behind_a_fifo() {
    let (chip, mut spi) = drop_data_then_lower_a0(|spi| spi.with_fifo(8));
    spi.write(&[0xB2]).unwrap();
    assert_eq!((chip.address(), chip.board().traffic().bytes()), ((2, 20), 29));
    chip.assert_no_reports();
}

#[test]
fn an_unstoppable_dma_sends_all_and_swallows_a_write_that_comes_too_soon() {
    let (chip, mut spi) = drop_data_then_lower_a0(Spi::with_unstoppable_dma);
    assert_eq!(spi.write(&[0xB2]), Ok(()));
    assert_eq!((chip.address(), chip.board().traffic().bytes()), ((5, 20), 40));
    spi.write(&[0xB2]).unwrap();
    assert_eq!(chip.address(), (2, 20));
}
