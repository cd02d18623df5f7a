//! Skips the samples or lines that only repeat the one before, as most of a recording does.

/// How many whole copies of its first `length` bytes follow them in `bytes`.
pub fn repeats(bytes: &[u8], length: usize) -> usize {
    const STRIDE: usize = 16;
    // The bytes are compared with themselves, one copy later, and many at a time.
    let later = &bytes[length..];
    let strides = bytes.chunks_exact(STRIDE).zip(later.chunks_exact(STRIDE));
    let equal = STRIDE * strides.take_while(|(a, b)| a == b).count();
    let rest = bytes[equal..].iter().zip(&later[equal..]).take_while(|(a, b)| a == b);
    (equal + rest.count()) / length
}
