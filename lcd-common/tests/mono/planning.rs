//! The planner against a brute-force search.

use lcd_common::plan::Planner;

const BYTES: usize = 11;

/// What it costs to send exactly the bytes in `sent`.
fn cost(sent: u32, address_cost: u8, byte_cost: u8) -> u32 {
    let runs = (sent & !(sent << 1)).count_ones();
    runs * u32::from(address_cost) + sent.count_ones() * u32::from(byte_cost)
}

#[test]
fn every_plan_costs_the_minimum() {
    for (address_cost, byte_cost) in [(2, 1), (0, 1), (18, 10), (3, 1), (7, 2), (5, 0)] {
        let planner = Planner::new(address_cost, byte_cost);
        for changed in 0..1_u32 << BYTES {
            let (mut sent, mut from) = (0, 0);
            // Bytes beyond the span count as changed, so a planner that looks there is caught.
            let is_changed = |index: usize| index >= BYTES || changed >> index & 1 != 0;
            while let Some(run) = planner.first_run(from..BYTES, is_changed) {
                from = run.end;
                sent |= run.fold(0, |bits, index| bits | 1 << index);
            }
            assert_eq!((sent & changed, sent >> BYTES), (changed, 0));

            let supersets = std::iter::successors(Some(changed), |set| Some((set + 1) | changed));
            let cheapest = supersets
                .take_while(|set| set >> BYTES == 0)
                .map(|set| cost(set, address_cost, byte_cost))
                .min();
            assert_eq!(Some(cost(sent, address_cost, byte_cost)), cheapest, "{changed:011b}");
        }
    }
}
