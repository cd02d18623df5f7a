//! An emulated Pico whose GPIOs are pins of a simulated board.

use std::time::Duration;

use anyhow::{Result, bail, ensure};
use defmt_decoder::{DecodeError, StreamDecoder, Table};
use embedded_hal::digital::{InputPin, OutputPin};
use lcd_common::gpio::{Direction, IoPin};
use lcd_sim::{Board, Pin};

use crate::link::{Drive, Event, Link};
use crate::program::Program;

/// Which GPIO goes to which pin of a board.
pub struct Wiring {
    pub board: Board,
    pub pins: Vec<(u8, Pin)>,
}

/// A line of the program's defmt log.
pub struct LogLine {
    pub time: Duration,
    pub level: &'static str,
    pub text: String,
}

pub struct Pico<'p> {
    link: Link,
    board: Board,
    pins: [Option<Pin>; 32],
    drives: [Drive; 32],
    decoder: Option<Box<dyn StreamDecoder + Send + Sync + 'p>>,
    pub log: Vec<LogLine>,
}

impl<'p> Pico<'p> {
    /// Powers up. As on a real Pico, no pin is an output until the program makes it one.
    pub fn start(program: &'p Program, wiring: Wiring) -> Result<Self> {
        let (mut pins, mut wired) = ([const { None }; 32], 0);
        for (gpio, mut pin) in wiring.pins {
            pin.set_direction(Direction::Input)?;
            pins[usize::from(gpio)] = Some(pin);
            wired |= 1 << gpio;
        }
        Ok(Self {
            link: Link::start(program, wired)?,
            board: wiring.board,
            pins,
            drives: [Drive::Released; 32],
            decoder: program.log_table.as_ref().map(Table::new_stream_decoder),
            log: Vec::new(),
        })
    }

    pub fn board(&self) -> &Board {
        &self.board
    }

    pub fn drives_high(&self, gpio: u8) -> bool {
        self.drives[usize::from(gpio)] == Drive::High
    }

    /// Runs until the first event at `time` since power-up or later: at most a millisecond longer.
    pub fn run_until(&mut self, time: Duration) -> Result<()> {
        while self.board.now() < time {
            self.step()?;
        }
        Ok(())
    }

    pub fn run_for(&mut self, time: Duration) -> Result<()> {
        self.run_until(self.board.now() + time)
    }

    /// Runs until the program's next pulse on `gpio` has ended, and gives its length.
    pub fn run_through_pulse(&mut self, gpio: u8) -> Result<Duration> {
        let deadline = self.board.now() + Duration::from_secs(3);
        let mut run_to_level = |high| {
            while self.drives_high(gpio) != high {
                ensure!(self.board.now() < deadline, "the program hangs");
                self.step()?;
            }
            Ok(self.board.now())
        };
        let start = run_to_level(true)?;
        Ok(run_to_level(false)? - start)
    }

    /// Fails if the program has logged an error.
    pub fn check_log(&self) -> Result<()> {
        match self.log.iter().find(|line| line.level == "error") {
            Some(line) => bail!("the program logged at {:.3?}: {}", line.time, line.text),
            None => Ok(()),
        }
    }

    /// Fails if the program has logged an error, or broken any rule of a datasheet.
    pub fn check_log_and_rules(&self) -> Result<()> {
        self.check_log()?;
        let reports: Vec<_> = self.board.reports().iter().map(ToString::to_string).collect();
        ensure!(reports.is_empty(), "broken rules:\n  {}", reports.join("\n  "));
        Ok(())
    }

    fn step(&mut self) -> Result<()> {
        let (time, event) = self.link.receive()?;
        self.board.advance(time.saturating_sub(self.board.now()));
        match event {
            Event::Time => Ok(()),
            Event::Pin { gpio, drive } => self.drive(usize::from(gpio), drive),
            Event::Read { sampled } => self.answer_read(sampled),
            Event::Log(byte) => self.decode_log(byte),
            Event::Halt(why) => {
                self.check_log()?;
                bail!("the program stopped at {time:.3?}: {why}")
            }
        }
    }

    fn drive(&mut self, gpio: usize, drive: Drive) -> Result<()> {
        self.drives[gpio] = drive;
        let Some(pin) = &mut self.pins[gpio] else { return Ok(()) };
        if drive == Drive::PulledUp {
            self.board.pull_up(pin.wire());
        }
        if let Drive::Low | Drive::High = drive {
            pin.set_state((drive == Drive::High).into())?;
            Ok(pin.set_direction(Direction::Output)?)
        } else {
            Ok(pin.set_direction(Direction::Input)?)
        }
    }

    fn answer_read(&mut self, sampled: u32) -> Result<()> {
        let mut levels = 0;
        for (gpio, pin) in self.pins.iter_mut().enumerate() {
            let Some(pin) = pin else { continue };
            // Only a read through the pin is held to the chip's access time.
            let is_sampled = sampled >> gpio & 1 != 0;
            let is_high = if is_sampled { pin.is_high()? } else { self.board.is_high(pin.wire()) };
            levels |= u32::from(is_high) << gpio;
        }
        self.link.send(levels)
    }

    fn decode_log(&mut self, byte: u8) -> Result<()> {
        let Some(decoder) = &mut self.decoder else { return Ok(()) };
        decoder.received(&[byte]);
        let (level, text) = match decoder.decode() {
            Ok(frame) => {
                let level = frame.level().map_or("print", |level| level.as_str());
                (level, frame.display_message().to_string())
            }
            Err(DecodeError::UnexpectedEof) => return Ok(()),
            Err(DecodeError::Malformed) => ("warn", "(a damaged line of the log)".to_owned()),
        };
        self.log.push(LogLine { time: self.board.now(), level, text });
        Ok(())
    }
}
