//! The planner for limited transfers, against a search over every set of transfers.

use lcd_common::plan::LimitedPlanner;

/// The bytes that a run covers, as bits.
fn covered(len: usize, start: usize, run: usize) -> usize {
    (start..start + run).map(|address| 1 << (address % len)).sum()
}

/// For every set of changed bytes, the least cost of any transfers that cover it, overlaps included.
fn least_costs(len: usize, header: usize, longest: usize, may_wrap: bool) -> Vec<usize> {
    let runs: Vec<_> = (0..len)
        .flat_map(|start| (1..=longest.min(len)).map(move |run| (start, run)))
        .filter(|(start, run)| may_wrap || start + run <= len)
        .map(|(start, run)| (covered(len, start, run), header + run))
        .collect();
    let mut least = vec![0];
    for changed in 1..1_usize << len {
        let useful = runs.iter().filter(|(bytes, _)| changed & bytes != 0);
        least.push(useful.map(|(bytes, cost)| cost + least[changed & !bytes]).min().unwrap());
    }
    least
}

#[test]
fn every_change_of_a_small_ram_gets_the_cheapest_plan() {
    let shapes = [(12, 3, 1), (12, 3, 2), (12, 3, 5), (12, 3, 7), (12, 3, 11), (12, 3, 29)];
    for (len, header, longest) in shapes.into_iter().chain([(9, 1, 4), (9, 6, 4), (1, 3, 3)]) {
        let least = least_costs(len, header, longest, true);
        let least_unwrapped = least_costs(len, header, longest, false);
        let planner = LimitedPlanner::<12>::new(header as u8, longest as u8);
        for changed in 0..1 << len {
            let plan = planner.plan(len, |address| changed >> address & 1 == 1);
            let (mut sent, mut cost, mut wraps) = (0, 0, false);
            for (start, run) in plan.into_iter().map(usize::from).enumerate().filter(|r| r.1 > 0) {
                assert!(start < len && run <= longest);
                sent |= covered(len, start, run);
                cost += header + run;
                wraps |= start + run > len;
            }
            let case = (len, header, longest, changed);
            assert_eq!((changed & !sent, cost), (0, least[changed]), "{case:?}");
            assert_eq!(wraps, cost < least_unwrapped[changed], "{case:?}");
        }
    }
}

#[test]
fn limits_out_of_range_are_brought_within_it() {
    assert_eq!(LimitedPlanner::<3>::new(3, 0).plan(usize::MAX, |_| true), [1, 1, 1]);
    assert_eq!(LimitedPlanner::<3>::new(3, 9).plan(0, |_| true), [0, 0, 0]);
    assert_eq!(LimitedPlanner::<255>::new(255, 1).plan(255, |_| true), [1; 255]);
}
