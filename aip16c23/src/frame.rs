//! The picture in the chip's own packing, and the transfers that bring the chip up to it.

use core::ops::Range;

use lcd_common::InvalidValue;
use lcd_common::glass::Dot;
use lcd_common::plan::LimitedPlanner;

use crate::Layout;

/// The RAM at 1/8 duty.
pub const MAX_RAM: usize = 52;
/// The RAM command and the address.
pub const HEADER: usize = 2;

#[derive(Clone, Debug)]
pub struct Frame {
    layout: Layout,
    wanted: [u8; MAX_RAM],
    /// What the chip holds, unless the frame `is_forgotten`.
    sent: [u8; MAX_RAM],
    pub is_forgotten: bool,
}

impl Frame {
    pub const fn new(layout: Layout) -> Self {
        Self { layout, wanted: [0; MAX_RAM], sent: [0; MAX_RAM], is_forgotten: true }
    }

    pub fn bytes(&self) -> &[u8] {
        self.wanted.get(..self.layout.ram_len()).unwrap_or_default()
    }

    /// The addresses of `count` bytes from `address` on, if RAM has them all.
    pub fn span(&self, address: u8, count: usize) -> Result<Range<usize>, InvalidValue> {
        let (start, len) = (usize::from(address), self.layout.ram_len());
        InvalidValue::unless(
            start < len && count <= len.saturating_sub(start),
            "the bytes must lie in RAM: addresses 0 to 27 at 1/4 duty, 0 to 51 at 1/8",
        )?;
        Ok(start..start.wrapping_add(count))
    }

    pub fn set_bytes(&mut self, address: u8, bytes: &[u8]) -> Result<(), InvalidValue> {
        let span = self.span(address, bytes.len())?;
        let wanted = self.wanted.get_mut(span).unwrap_or_default();
        wanted.iter_mut().zip(bytes).for_each(|(wanted, byte)| *wanted = *byte);
        Ok(())
    }

    pub fn dot(&self, dot: Dot) -> Option<bool> {
        let (address, mask) = self.layout.locate(dot)?;
        self.wanted.get(address).map(|byte| byte & mask != 0)
    }

    pub fn set_dot(&mut self, dot: Dot, on: bool) {
        let Some((address, mask)) = self.layout.locate(dot) else { return };
        if let Some(byte) = self.wanted.get_mut(address) {
            *byte = if on { *byte | mask } else { *byte & !mask };
        }
    }

    /// RAM that reaches no pin is cleared either way, so that it costs no transfer later.
    pub fn set_all(&mut self, on: bool) {
        self.wanted = [0; MAX_RAM];
        let outputs = self.layout.outputs();
        let last_dot = Dot::new(*outputs.segs().end(), outputs.coms().wrapping_sub(1));
        let Some((last, top_bit)) = self.layout.locate(last_dot).filter(|_| on) else { return };
        if let Some([whole @ .., last]) = self.wanted.get_mut(..=last) {
            whole.fill(0xFF);
            *last = top_bit | top_bit.wrapping_sub(1);
        }
    }

    /// Whether the chip holds the frame.
    pub fn is_sent(&self) -> bool {
        !self.is_forgotten && self.wanted == self.sent
    }

    pub fn mark_sent(&mut self) {
        (self.sent, self.is_forgotten) = (self.wanted, false);
    }

    /// For each address, how many bytes to send from there, up to `longest_run`.
    pub fn plan(&self, longest_run: usize) -> [u8; MAX_RAM] {
        // Each transfer also spends a byte on the I2C address.
        LimitedPlanner::new(HEADER as u8 + 1, longest_run as u8).plan(self.layout.ram_len(), |at| {
            self.is_forgotten || self.wanted.get(at) != self.sent.get(at)
        })
    }

    /// The bytes in the order in which the chip's pointer takes them from `address` on.
    pub fn bytes_from(&self, address: u8) -> impl Iterator<Item = &u8> {
        let (before, after) = self.bytes().split_at_checked(address.into()).unwrap_or_default();
        after.iter().chain(before)
    }
}
