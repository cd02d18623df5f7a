//! Lists the traffic as named commands.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::ops::ControlFlow;

use anyhow::Result;
use encoding_rs::Encoding;
use lcd_sim::Transfer;

use super::page::{PLAIN, Page};
use crate::chips::{Kind, mount};
use crate::glass::Glass;
use crate::playback::{Event, Setup, play};
use crate::units::{Nanos, counted};
use crate::wiring::Role;

/// Data goes on in a new line after so many bytes.
const BYTES_A_LINE: usize = 16;

/// Plays the recording once more, so that no part of the log is held in memory.
pub fn print_log(page: &mut Page, setup: &Setup<'_>, glass: &Glass) -> Result<()> {
    page.heading(PLAIN, "Log, with times in milliseconds")?;
    let mut log = Log { out: &mut page.out, names_chips: setup.mounting.chips > 1, open: None };
    let mut bench = mount(&setup.mounting, glass)?;
    let mut printed = Ok(());
    let mut is_in_reset =
        setup.mounting.has_reset_pin && !setup.signal.first_levels().is_high(Role::Reset);
    play(setup, &mut *bench, "", |bench, event| {
        let board = bench.board();
        printed = match event {
            Event::Byte { time, transfer, meaning } => log.byte(time, transfer, meaning.kind),
            Event::Pause { .. } => Ok(()),
            Event::Switch
                if setup.mounting.has_reset_pin
                    && board.is_high(board.wire("rst")) == is_in_reset =>
            {
                is_in_reset = !is_in_reset;
                let time = setup.origin() + board.now().as_nanos() as Nanos;
                log.remark(time, if is_in_reset { "reset line low" } else { "reset line high" })
            }
            Event::Switch => Ok(()),
        };
        if printed.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    Ok(printed.and_then(|()| log.close())?)
}

enum Content {
    Command(String),
    Data,
    Text(&'static Encoding),
}

/// A line that later bytes may still add to.
struct Entry {
    time: Nanos,
    chip: usize,
    is_read: bool,
    content: Content,
    bytes: Vec<u8>,
    /// What the model answers, if it differs from the recording.
    model: Option<u8>,
}

struct Log<'a, W> {
    out: &'a mut W,
    names_chips: bool,
    open: Option<Entry>,
}

impl<W: Write> Log<'_, W> {
    fn byte(&mut self, time: Nanos, transfer: &Transfer, kind: Kind) -> io::Result<()> {
        let Transfer { chip, register, byte, answer, .. } = *transfer;
        let differs = answer.filter(|answer| (answer.model ^ byte) & answer.known != 0);
        let (is_read, model) = (answer.is_some(), differs.map(|answer| answer.model));
        let is_open = |entry: &&mut Entry| {
            (entry.chip, entry.is_read) == (chip, is_read) && entry.model.or(model).is_none()
        };
        if let Some(entry) = self.open.as_mut().filter(is_open) {
            let continues = match (&mut entry.content, &kind) {
                (Content::Command(name), Kind::Parameter(whole)) => {
                    whole.clone_into(name);
                    true
                }
                (Content::Data, Kind::Ram) | (Content::Text(_), Kind::Text(_)) => {
                    entry.bytes.len() < BYTES_A_LINE
                }
                _ => false,
            };
            if continues {
                entry.bytes.push(byte);
                return Ok(());
            }
        }
        self.close()?;
        let content = match kind {
            Kind::Command(name) | Kind::Parameter(name) => Content::Command(name),
            Kind::Unknown => Content::Command("unknown command".into()),
            Kind::Ram => Content::Data,
            Kind::Text(encoding) => Content::Text(encoding),
        };
        let bytes = register.into_iter().chain([byte]).collect();
        self.open = Some(Entry { time, chip, is_read, content, bytes, model });
        Ok(())
    }

    fn remark(&mut self, time: Nanos, text: &str) -> io::Result<()> {
        self.close()?;
        writeln!(self.out, "{:14.6}  {text}", time as f64 / 1e6)
    }

    fn close(&mut self) -> io::Result<()> {
        let Some(Entry { time, chip, is_read, content, bytes, model }) = self.open.take() else {
            return Ok(());
        };
        let hex = bytes.iter().fold(String::new(), |mut hex, byte| {
            let _ = write!(hex, "{byte:02X} ");
            hex
        });
        let (hex, read) = (hex.trim_end(), if is_read { "read " } else { "" });
        let mut text = match content {
            Content::Command(name) => format!("{hex:5}  {read}{name}"),
            Content::Data => {
                format!("{:5}  {read}data, {}: {hex}", "", counted(bytes.len() as u64, "byte"))
            }
            Content::Text(encoding) => {
                let characters = encoding.decode_without_bom_handling(&bytes).0;
                format!("{:5}  text \"{}\": {hex}", "", characters.replace(char::is_control, "?"))
            }
        };
        if let Some(model) = model {
            text += &format!(" (the model answers {model:02X})");
        }
        if self.names_chips {
            text = format!("chip {}  {text}", chip + 1);
        }
        self.remark(time, &text)
    }
}
