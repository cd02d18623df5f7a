//! The sizes that a picture may have.

/// 128 KiB of flash, or 128 screens. Anything larger was meant to be scaled down first.
const MOST_PIXELS: u64 = 1 << 20;

/// Refuses an empty or an absurd size, before anything is decoded.
pub fn check(width: u32, height: u32) -> Result<(), String> {
    match u64::from(width) * u64::from(height) {
        0 => Err(format!("a picture of {width}x{height} pixels is empty")),
        1..=MOST_PIXELS => Ok(()),
        _ => Err(format!(
            "a picture of {width}x{height} pixels is absurd for an LCD: scale it down, to {MOST_PIXELS} pixels at most"
        )),
    }
}
