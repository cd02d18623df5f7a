//! Turns a change into the cheapest transfers.
//!
//! A chip's pointer advances by itself, so two changes that lie close together are cheaper as one
//! run, unchanged bytes included, than with a second address.

mod limited;

use core::ops::Range;

pub use limited::LimitedPlanner;

/// Plans the transfers within one line of RAM, on a bus that limits no transfer's length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Planner {
    /// The most unchanged bytes that cost no more than an address.
    longest_bridge: u8,
}

impl Planner {
    /// Plans for a bus on which a new address within the line costs `address_cost` and a byte
    /// `byte_cost`, in any one unit.
    pub const fn new(address_cost: u8, byte_cost: u8) -> Self {
        match address_cost.checked_div(byte_cost) {
            Some(longest_bridge) => Self { longest_bridge },
            None => Self { longest_bridge: u8::MAX },
        }
    }

    /// The first run of the cheapest plan that covers every changed byte in `span`. Call it again
    /// from the run's end for the next. Of two plans that cost the same it takes the fewer runs.
    ///
    /// ```
    /// use lcd_common::plan::Planner;
    ///
    /// let planner = Planner::new(2, 1);
    /// let changed = |index| [1, 4, 8].contains(&index);
    /// assert_eq!(planner.first_run(0..10, changed), Some(1..5));
    /// assert_eq!(planner.first_run(5..10, changed), Some(8..9));
    /// assert_eq!(planner.first_run(9..10, changed), None);
    /// ```
    #[inline]
    pub fn first_run(
        self,
        span: Range<usize>,
        changed: impl Fn(usize) -> bool,
    ) -> Option<Range<usize>> {
        let start = span.clone().find(|&index| changed(index))?;
        Some(self.run_from(start..span.end, changed))
    }

    /// The same where the first byte of `span` is known to have changed.
    #[inline]
    pub(crate) fn run_from(
        self,
        span: Range<usize>,
        changed: impl Fn(usize) -> bool,
    ) -> Range<usize> {
        let reach = usize::from(self.longest_bridge) + 1;
        let is_changed = |index| index < span.end && changed(index);
        let mut last = span.start;
        loop {
            // Trying the farthest byte in reach first skips most bytes of a long change.
            let mut next = last.wrapping_add(reach);
            while is_changed(next) {
                next = next.wrapping_add(reach);
            }
            last = next.wrapping_sub(reach);
            match (last.wrapping_add(1)..next).rfind(|&index| is_changed(index)) {
                Some(nearer) => last = nearer,
                None => return span.start..last.wrapping_add(1),
            }
        }
    }
}
