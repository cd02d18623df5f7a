//! The pipes to the Node.js process that runs the CPU. js/host.js is the other end.

use std::io::{BufReader, Read, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, bail};

use crate::program::Program;

/// What a GPIO does to its wire.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Drive {
    Low,
    High,
    Released,
    PulledUp,
}

#[derive(Clone, Copy, Debug)]
pub enum Event {
    /// Another millisecond has passed.
    Time,
    Pin {
        gpio: u8,
        drive: Drive,
    },
    /// The CPU waits for [`Link::send`] to give it the levels. It takes data from those `sampled`.
    Read {
        sampled: u32,
    },
    Log(u8),
    Halt(&'static str),
}

pub struct Link {
    node: Child,
    to_node: ChildStdin,
    from_node: BufReader<ChildStdout>,
}

impl Link {
    /// Starts `program`. `wired` has a bit for each GPIO that has a wire.
    pub fn start(program: &Program, wired: u32) -> Result<Self> {
        let mut node = Command::new("node")
            .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/js/pico.js"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .context("cannot start `node`; the emulator needs Node.js 18 or later")?;
        let to_node = node.stdin.take().context("no pipe to node")?;
        let from_node = BufReader::new(node.stdout.take().context("no pipe from node")?);
        let mut link = Self { node, to_node, from_node };
        for word in [wired, program.rtt_block.unwrap_or(0), program.flash.len() as u32] {
            link.send(word)?;
        }
        link.to_node.write_all(&program.flash).context(STOPPED)?;
        Ok(link)
    }

    pub fn send(&mut self, word: u32) -> Result<()> {
        self.to_node.write_all(&word.to_le_bytes()).context(STOPPED)
    }

    /// The next event, with its time since power-up.
    pub fn receive(&mut self) -> Result<(Duration, Event)> {
        let mut record = [0; 13];
        self.from_node.read_exact(&mut record).context(STOPPED)?;
        let [nanos @ .., kind, first, second, third, fourth] = record;
        let drives = [Drive::Low, Drive::High, Drive::Released, Drive::PulledUp];
        let event = match (kind, first) {
            (0, _) => Event::Time,
            (1, gpio) => Event::Pin { gpio, drive: drives[usize::from(second & 3)] },
            (2, _) => Event::Read { sampled: u32::from_le_bytes([first, second, third, fourth]) },
            (3, byte) => Event::Log(byte),
            (4, 0) => Event::Halt("it panicked or met a breakpoint"),
            (4, 1) => Event::Halt(
                "it called the boot ROM, which the emulator lacks; turn embassy-rp's \
                 `intrinsics` feature off",
            ),
            _ => bail!("node sent the unknown record {record:02X?}"),
        };
        Ok((Duration::from_nanos(f64::from_le_bytes(nanos).round() as u64), event))
    }
}

const STOPPED: &str = "rp2040js has stopped";

impl Drop for Link {
    fn drop(&mut self) {
        // Both fail only if it has ended already.
        let _ = self.node.kill();
        let _ = self.node.wait();
    }
}
