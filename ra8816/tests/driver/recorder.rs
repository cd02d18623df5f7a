//! An 8-bit parallel bus and a delay that write down what they are given.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::ErrorKind;
use ra8816::bus::{Bus, CommandDataBus, CommandDataRead, Kind, shape};
use ra8816::{
    Bias, Config, ConfigBuilder, Error, Exact, Ra8816, Ratio, RomText, TextMemory, checked,
};

pub const fn glass(width: u8, height: u8) -> ConfigBuilder {
    Config::builder(width, height).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12)
}

pub const GLASS: Config = checked!(glass(128, 64).build());

pub type Lcd = Ra8816<'static, Recorder, Exact, RomText<'static, Recorder>>;

#[derive(Default)]
struct State {
    log: Vec<String>,
    answers: VecDeque<u8>,
    writes_until_failure: Option<usize>,
}

/// Logs `10=2C` for a register write, `07?` for a read, `[AA BB]` for data and `400us` for a wait
/// of at least that.
#[derive(Clone, Default)]
pub struct Recorder(Rc<RefCell<State>>);

impl Recorder {
    /// The log since the last call.
    pub fn take(&self) -> String {
        std::mem::take(&mut self.0.borrow_mut().log).join(" ")
    }

    /// The same after a call that must succeed.
    #[track_caller]
    pub fn after(&self, result: Result<(), Error<ErrorKind>>) -> String {
        result.unwrap();
        self.take()
    }

    #[track_caller]
    pub fn assert_refused<V: std::fmt::Debug>(&self, result: Result<V, Error<ErrorKind>>) {
        assert!(matches!(result, Err(Error::Invalid(_))), "{result:?}");
        assert_eq!(self.take(), "");
    }

    /// What the next reads give. After these, every read gives FFh.
    pub fn answer(&self, bytes: &[u8]) {
        self.0.borrow_mut().answers.extend(bytes);
    }

    pub fn fail_after(&self, writes: usize) {
        self.0.borrow_mut().writes_until_failure = Some(writes);
    }

    fn note(&self, entry: String) {
        self.0.borrow_mut().log.push(entry);
    }
}

impl Bus for Recorder {
    type Error = ErrorKind;
    type Shape = shape::CommandData;
}

impl CommandDataBus for Recorder {
    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), ErrorKind> {
        let left = self.0.borrow_mut().writes_until_failure.take();
        self.0.borrow_mut().writes_until_failure = left.and_then(|left| left.checked_sub(1));
        if left == Some(0) {
            return Err(ErrorKind::Other);
        }
        self.note(match (kind, bytes) {
            (Kind::Command, [index, value]) => format!("{index:02X}={value:02X}"),
            (Kind::Command, [index]) => format!("{index:02X}?"),
            (Kind::Data, [_, ..]) => format!("{bytes:02X?}").replace(',', ""),
            _ => panic!("a {kind:?} write of {bytes:02X?}"),
        });
        Ok(())
    }
}

impl CommandDataRead for Recorder {
    fn read(&mut self, _: Kind, bytes: &mut [u8]) -> Result<(), ErrorKind> {
        bytes.fill_with(|| self.0.borrow_mut().answers.pop_front().unwrap_or(0xFF));
        Ok(())
    }
}

impl DelayNs for Recorder {
    fn delay_ns(&mut self, ns: u32) {
        // Every wait is one tick of 32,768 Hz longer than the time that it must cover.
        let ns = ns.checked_sub(31_000).expect("the wait has no margin");
        self.note(match ns % 1_000_000 {
            0 => format!("{}ms", ns / 1_000_000),
            _ => format!("{}us", ns / 1000),
        });
    }
}

pub fn unstarted(config: Config) -> (Lcd, Recorder) {
    let log = Recorder::default();
    let lcd = Ra8816::new(log.clone(), config, Box::leak(Box::default()));
    (lcd.with_text(Box::leak(Box::<TextMemory>::default()), log.clone()), log)
}

pub fn started_with(config: Config) -> (Lcd, Recorder) {
    let (mut lcd, mut log) = unstarted(config);
    lcd.init(&mut ra8816::NoResetPin, &mut log).unwrap();
    log.take();
    (lcd, log)
}

pub fn started() -> (Lcd, Recorder) {
    started_with(GLASS)
}
