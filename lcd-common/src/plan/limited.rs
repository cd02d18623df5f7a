//! The cheapest transfers on a bus that limits their length, to a RAM whose pointer wraps.
//!
//! With a limit, bridging every short gap is no longer best: a run that has to be split anyway
//! should be split at a gap. So this works out the cost of every tail of the RAM, back to front.

/// Plans the transfers to a RAM of up to `N` bytes, whose pointer goes from the last byte to 0.
///
/// `N` is at most 255. Planning takes about 4 x `N` bytes of stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct LimitedPlanner<const N: usize> {
    header_bytes: u8,
    longest_run: u8,
}

impl<const N: usize> LimitedPlanner<N> {
    /// Plans for transfers that cost `header_bytes` each and carry up to `longest_run` bytes of
    /// data, or one if that is 0.
    pub const fn new(header_bytes: u8, longest_run: u8) -> Self {
        const { assert!(N <= 255, "a plan holds lengths in bytes") };
        Self { header_bytes, longest_run: if longest_run == 0 { 1 } else { longest_run } }
    }

    /// The plan with the fewest bytes that covers each changed one of `len` bytes (at most `N`).
    ///
    /// It gives, for each address, the length of the transfer that starts there, or 0. A transfer
    /// goes on past the last byte only where that makes the plan cheaper.
    ///
    /// ```
    /// use lcd_common::plan::LimitedPlanner;
    ///
    /// let planner = LimitedPlanner::<8>::new(3, 4);
    /// assert_eq!(planner.plan(8, |at| [1, 2, 4, 5].contains(&at)), [0, 2, 0, 0, 2, 0, 0, 0]);
    /// assert_eq!(planner.plan(8, |at| [0, 7].contains(&at)), [0, 0, 0, 0, 0, 0, 0, 2]);
    /// ```
    pub fn plan(self, len: usize, changed: impl Fn(usize) -> bool) -> [u8; N] {
        let len = len.min(N);
        let mut plan = [0; N];
        let mut fewest = usize::MAX;
        // The ring is cut open at 0, and then before each block of changes. A best plan has a
        // boundary at one of those, unless it sends every byte, and then any cut is as good.
        let mut gap = (0..len).rev().take_while(|&address| !changed(address)).count();
        let mut is_first = true;
        for address in 0..len {
            if !changed(address) {
                gap = gap.wrapping_add(1);
                continue;
            }
            if is_first || gap > 0 {
                let ring = Ring { len, cut: address, used: len.wrapping_sub(gap) };
                self.improve(&mut plan, &mut fewest, ring, &changed);
                // Bridging a gap as long as a header never pays, so no other cut is better.
                if gap >= self.header_bytes.into() {
                    break;
                }
            }
            (gap, is_first) = (0, false);
        }
        plan
    }

    /// Replaces `plan` if a plan that does not cross the ring's cut takes fewer bytes than `fewest`.
    fn improve(
        self,
        plan: &mut [u8; N],
        fewest: &mut usize,
        ring: Ring,
        changed: &impl Fn(usize) -> bool,
    ) {
        // By position from the cut: the cost of all from there on, and the run to start with.
        let (mut costs, mut runs) = ([0_u16; N], [0_u8; N]);
        let mut best_end = usize::MAX;
        let mut cost = 0;
        for start in (0..ring.used).rev() {
            // Every term of a run's cost that depends on where it ends.
            let price = |end: usize| end.wrapping_add(costs.get(end).map_or(0, |&c| c.into()));
            let (nearest, farthest) =
                (start.wrapping_add(1), start.wrapping_add(self.longest_run.into()).min(ring.used));
            if best_end > farthest {
                best_end = farthest;
                for end in (nearest..farthest).rev() {
                    best_end = if price(end) <= price(best_end) { end } else { best_end };
                }
            } else if price(nearest) <= price(best_end) {
                best_end = nearest;
            }
            let mut run = 0;
            if changed(ring.address(start)) {
                run = best_end.wrapping_sub(start) as u8;
                cost = price(best_end).wrapping_sub(start).wrapping_add(self.header_bytes.into());
            }
            if let (Some(tail_cost), Some(first_run)) = (costs.get_mut(start), runs.get_mut(start))
            {
                (*tail_cost, *first_run) = (cost as u16, run);
            }
        }

        if cost < *fewest {
            (*plan, *fewest) = ([0; N], cost);
            let mut position = 0;
            while let Some(&run) = runs.get(position).filter(|_| position < ring.used) {
                if let Some(length) = plan.get_mut(ring.address(position)) {
                    *length = run;
                }
                position = position.wrapping_add(run.max(1).into());
            }
        }
    }
}

/// The RAM, cut open before one address.
#[derive(Clone, Copy)]
struct Ring {
    len: usize,
    cut: usize,
    /// How many bytes there are from the cut to the last change.
    used: usize,
}

impl Ring {
    fn address(self, position: usize) -> usize {
        let address = self.cut.wrapping_add(position);
        address.checked_sub(self.len).unwrap_or(address)
    }
}
