//! Works out the sample period of a file that does not state it, from the times of its changes.

/// Longer waits say nothing about a period that is no whole number of nanoseconds.
const SHORT: usize = 1 << 16;
/// Below this, any waits would fit a period once each may be a nanosecond off.
const FINEST_FRACTIONAL_PERIOD: f64 = 5.0;

pub struct Grid {
    /// The greatest common divisor of all waits; 0 before the first.
    divisor: u64,
    seen: Vec<bool>,
}

impl Grid {
    pub fn new() -> Self {
        Self { divisor: 0, seen: vec![false; SHORT] }
    }

    pub fn note(&mut self, wait: u64) {
        match usize::try_from(wait).ok().and_then(|wait| self.seen.get_mut(wait)) {
            Some(true) => return,
            Some(seen) => *seen = true,
            None => {}
        }
        let mut other = wait;
        while other != 0 {
            (self.divisor, other) = (other, self.divisor % other);
        }
    }

    /// The longest period, in nanoseconds, of which every wait is a multiple.
    pub fn period(&self) -> f64 {
        if self.divisor > 1 {
            return self.divisor as f64;
        }
        // At 24 MS/s, say, the waits are multiples of 41.67 ns that were rounded to nanoseconds.
        let waits: Vec<f64> = (1..SHORT).filter(|&w| self.seen[w]).map(|w| w as f64).collect();
        let shortest = waits.first().copied().unwrap_or(0.0);
        let samples = (1..).map(f64::from).take_while(|n| shortest / n >= FINEST_FRACTIONAL_PERIOD);
        samples.into_iter().find_map(|samples| fit(&waits, shortest, samples)).unwrap_or(1.0)
    }
}

/// The period that makes the shortest wait so many samples long, if all others agree with it.
fn fit(waits: &[f64], shortest: f64, samples: f64) -> Option<f64> {
    let (mut least, mut most) = ((shortest - 1.0) / samples, (shortest + 1.0) / samples);
    for wait in waits {
        let (fewest, greatest) = (((wait - 1.0) / most).ceil(), ((wait + 1.0) / least).floor());
        if fewest > greatest {
            return None;
        }
        if fewest == greatest {
            (least, most) = (least.max((wait - 1.0) / fewest), most.min((wait + 1.0) / fewest));
        }
    }
    Some((least + most) / 2.0)
}
