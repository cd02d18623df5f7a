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
    first_seg: u8,
    segs: u8,
    coms: u8,
    len: u8,
    /// Whether anything was drawn since the last flush.
    is_touched: bool,
    wanted: [u8; MAX_RAM],
    /// What was last sent to the chip.
    sent: [u8; MAX_RAM],
}

impl Frame {
    pub const fn new(layout: Layout) -> Self {
        let segs = layout.outputs().segs();
        Self {
            first_seg: *segs.start() as u8,
            segs: segs.end().wrapping_sub(*segs.start()).wrapping_add(1) as u8,
            coms: layout.outputs().coms(),
            len: layout.ram_len(),
            is_touched: false,
            wanted: [0; MAX_RAM],
            sent: [0; MAX_RAM],
        }
    }

    pub fn bytes(&self) -> &[u8] {
        self.wanted.get(..usize::from(self.len)).unwrap_or_default()
    }

    /// The addresses of `count` bytes from `address` on, if RAM has them all.
    pub fn span(&self, address: u8, count: usize) -> Result<Range<usize>, InvalidValue> {
        let (start, len) = (usize::from(address), usize::from(self.len));
        InvalidValue::unless(
            start < len && count <= len.saturating_sub(start),
            "the bytes must lie in RAM: addresses 0 to 27 at 1/4 duty, 0 to 51 at 1/8",
        )?;
        Ok(start..start.wrapping_add(count))
    }

    pub fn set_bytes(&mut self, address: u8, bytes: &[u8]) -> Result<(), InvalidValue> {
        let span = self.span(address, bytes.len())?;
        self.is_touched = true;
        let wanted = self.wanted.get_mut(span).unwrap_or_default();
        wanted.iter_mut().zip(bytes).for_each(|(wanted, byte)| *wanted = *byte);
        Ok(())
    }

    /// The address and the bit mask of a dot that exists. At either duty, RAM holds the commons of
    /// one SEG line after another, from bit 0 up.
    #[inline]
    fn locate(&self, dot: Dot) -> Option<(usize, u8)> {
        let line = usize::from(dot.seg()).wrapping_sub(self.first_seg.into());
        let bit = line.wrapping_mul(self.coms.into()).wrapping_add(dot.com().into());
        (line < self.segs.into() && dot.com() < self.coms).then_some((bit / 8, 1 << (bit % 8)))
    }

    pub fn dot(&self, dot: Dot) -> Option<bool> {
        let (address, mask) = self.locate(dot)?;
        self.wanted.get(address).map(|byte| byte & mask != 0)
    }

    pub fn set_dot(&mut self, dot: Dot, on: bool) {
        let Some((address, mask)) = self.locate(dot) else { return };
        if let Some(byte) = self.wanted.get_mut(address) {
            *byte = if on { *byte | mask } else { *byte & !mask };
            self.is_touched = true;
        }
    }

    /// RAM that reaches no pin is cleared either way, so that it costs no transfer later.
    pub fn set_all(&mut self, on: bool) {
        let mut lit = if on { u16::from(self.segs) * u16::from(self.coms) } else { 0 };
        for byte in &mut self.wanted {
            *byte = !(0xFF_u16 << lit.min(8)) as u8;
            lit = lit.saturating_sub(8);
        }
        self.is_touched = true;
    }

    pub const fn is_touched(&self) -> bool {
        self.is_touched
    }

    /// Takes every byte to differ from the chip's, so that all are sent.
    pub fn mark_unsent(&mut self) {
        self.sent.iter_mut().zip(&self.wanted).for_each(|(sent, wanted)| *sent = !wanted);
    }

    pub fn mark_sent(&mut self) {
        (self.sent, self.is_touched) = (self.wanted, false);
    }

    /// For each address, how many bytes to send from there, up to `longest_run`.
    pub fn plan(&self, longest_run: usize) -> [u8; MAX_RAM] {
        // Each transfer also spends a byte on the I2C address.
        LimitedPlanner::new(HEADER as u8 + 1, longest_run as u8)
            .plan(usize::from(self.len), |at| self.wanted.get(at) != self.sent.get(at))
    }

    /// The bytes in the order in which the chip's pointer takes them from `address` on.
    pub fn bytes_from(&self, address: u8) -> impl Iterator<Item = &u8> {
        let (before, after) = self.bytes().split_at_checked(address.into()).unwrap_or_default();
        after.iter().chain(before)
    }
}
