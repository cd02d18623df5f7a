//! Failing a chosen operation.

use crate::Error;

/// How much of a failing operation reaches the wires.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// Nothing.
    Before,
    /// The first half: of an SPI transfer's clocks, of an I2C transfer's bytes or of a port's lines.
    /// A single pin does not change.
    Partway,
    /// This many whole words of an SPI or I2C transfer. A pin or port counts as one word.
    AfterWords(usize),
    /// All of it.
    After,
}

impl Fault {
    /// The three ways that a sweep should try for each operation.
    pub const SWEEP: [Self; 3] = [Self::Before, Self::Partway, Self::After];
}

#[derive(Default)]
pub(crate) struct Faults {
    pub(super) operations: u64,
    pub(super) planned: Vec<(u64, Fault)>,
    /// The ways to fail each operation since recording began.
    pub(super) points: Option<Vec<(u64, Fault)>>,
    pub reads_stuck_high: bool,
}

impl Faults {
    /// Counts an operation of `words` with `steps_per_word` each, and says how it is to end.
    #[inline]
    pub fn begin(&mut self, words: usize, steps_per_word: usize) -> Outcome {
        let number = self.operations;
        self.operations += 1;
        if let Some(points) = &mut self.points {
            let splits_word = words * steps_per_word / 2 % steps_per_word != 0;
            let faults = [Fault::Before, Fault::After].into_iter();
            let faults = faults.chain(splits_word.then_some(Fault::Partway));
            points.extend(faults.chain((1..words).map(Fault::AfterWords)).map(|way| (number, way)));
        }
        let planned = self.planned.iter().position(|&(at, _)| at == number);
        Outcome(planned.map(|index| self.planned.swap_remove(index).1))
    }
}

/// The fault, if any, that one operation suffers.
#[derive(Clone, Copy)]
pub(crate) struct Outcome(Option<Fault>);

impl Outcome {
    /// Fails if the operation must leave the wires alone.
    pub fn start(self) -> Result<(), Error> {
        if self.0 == Some(Fault::Before) { Err(Error::Injected) } else { Ok(()) }
    }

    /// How many steps happen, of `words` with `steps_per_word` each.
    pub fn steps(self, words: usize, steps_per_word: usize) -> usize {
        match self.0 {
            Some(Fault::Before) => 0,
            Some(Fault::Partway) => words * steps_per_word / 2,
            Some(Fault::AfterWords(sent)) => sent.min(words) * steps_per_word,
            Some(Fault::After) | None => words * steps_per_word,
        }
    }

    pub fn finish(self) -> Result<(), Error> {
        if self.0.is_some() { Err(Error::Injected) } else { Ok(()) }
    }
}
