//! Keeps what drivers hand to a HAL in RAM, as the DMA of nRF parts cannot read flash.

/// Stops the optimiser from putting a constant in flash in the place of `bytes`.
#[inline(always)]
pub fn in_ram(bytes: &mut [u8]) -> &[u8] {
    core::hint::black_box(bytes)
}

/// Copies as much of `bytes` as fits into `buffer`, and gives the copy.
pub fn copy_to_ram<'a>(bytes: &[u8], buffer: &'a mut [u8]) -> &'a [u8] {
    buffer.iter_mut().zip(bytes).for_each(|(copy, byte)| *copy = *byte);
    let copy = in_ram(buffer);
    copy.get(..bytes.len()).unwrap_or(copy)
}
