//! Random edges, as a damaged recording holds them.

use std::time::Duration;

use lcd_sim::Model;

/// Plays edges on `wires`, and now and then on `rst`, with gaps from nothing to an hour.
pub fn chatter(chip: &impl Model, wires: &[&str], seed: u64) {
    let (board, mut rng) = (chip.board(), fastrand::Rng::with_seed(seed));
    let wires: Vec<_> = wires.iter().map(|name| board.wire(name)).collect();
    if seed % 2 == 0 {
        chip.assume_running();
    }
    for _ in 0..20_000 {
        let wire = match rng.u16(..1000) {
            0 => board.wire("rst"),
            // The first wire is chip select, which must rest long enough for whole frames to pass.
            1..20 => wires[0],
            _ => wires[rng.usize(usize::from(wires.len() > 2)..wires.len())],
        };
        let longest = if rng.u8(..) == 0 { 42 } else { 16 };
        let gap = Duration::from_nanos((1 << rng.u8(..=longest)) - 1);
        board.play(board.now() + gap, wire, !board.is_high(wire));
    }
    assert!(!chip.reports().is_empty(), "the edges did not reach the chip");
}
