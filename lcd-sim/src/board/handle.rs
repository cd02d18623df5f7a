//! The board as its user sees it.

use std::cell::{RefCell, RefMut};
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::rc::Rc;
use std::time::Duration;
use std::{fmt, mem};

use super::circuit::Circuit;
use super::fault::Fault;
use super::report::{Report, Severity};
use super::trace::Trace;
use super::traffic::{Traffic, Transfer};
use super::wire::Wire;

/// A virtual clock and the wires between an MCU and its chips. Clones refer to the same board.
///
/// Each model makes its own board, or joins one through its `..._on` constructors. Time passes only in
/// delays, transfers and [`advance`](Self::advance): pins switch in no time, as on an endlessly fast MCU.
#[derive(Clone, Default)]
pub struct Board(Rc<RefCell<Circuit>>);

impl Board {
    /// An empty board that has just been powered up.
    pub fn new() -> Self {
        Self::default()
    }

    #[inline]
    pub(crate) fn circuit(&self) -> RefMut<'_, Circuit> {
        self.0.borrow_mut()
    }

    /// The time since power-up.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.circuit().now())
    }

    /// Lets time pass.
    pub fn advance(&self, time: Duration) {
        let mut circuit = self.circuit();
        let end = circuit.now().saturating_add(nanos(time));
        circuit.advance_to(end);
    }

    /// The wire of this name, which is added, floating, if the board lacks it.
    ///
    /// # Panics
    /// If that would be the 65th wire.
    pub fn wire(&self, name: &str) -> Wire {
        let net = &mut self.circuit().net;
        net.find_wire(name).unwrap_or_else(|| net.add_wire(name.to_owned()))
    }

    /// Adds a floating wire. If `cs` is taken, the new one is `cs1`, then `cs2`.
    ///
    /// # Panics
    /// If that would be the 65th wire.
    pub fn new_wire(&self, name: &str) -> Wire {
        let net = &mut self.circuit().net;
        let (mut unique, mut number) = (name.to_owned(), 0);
        while net.find_wire(&unique).is_some() {
            number += 1;
            unique = format!("{name}{number}");
        }
        net.add_wire(unique)
    }

    /// Fits a pull-up resistor.
    pub fn pull_up(&self, wire: Wire) {
        self.circuit().prepare(wire, |circuit| {
            circuit.net.pull_ups |= wire.mask();
            circuit.propagate();
        });
    }

    /// Probes a wire, which is no operation of the MCU. A floating wire keeps its last level.
    pub fn is_high(&self, wire: Wire) -> bool {
        self.circuit().is_high(wire)
    }

    /// The rules broken so far, oldest first, each once for each chip.
    pub fn reports(&self) -> Vec<Report> {
        self.circuit().net.reports.clone()
    }

    /// Returns the reports and forgets them.
    pub fn take_reports(&self) -> Vec<Report> {
        mem::take(&mut self.circuit().net.reports)
    }

    /// The [names](Report::rule) of the rules broken so far, oldest first.
    pub fn broken_rules(&self) -> Vec<&'static str> {
        self.circuit().net.reports.iter().map(Report::rule).collect()
    }

    /// Checks that no rule was broken, not even one that is only advice.
    ///
    /// # Panics
    /// With every report, if there are any.
    #[track_caller]
    pub fn assert_no_reports(&self) {
        self.assert_all_below(Severity::Advice);
    }

    /// Checks that nothing spoilt the picture or harmed a chip. [Advice](Severity::Advice) passes.
    ///
    /// # Panics
    /// With every error, if there are any.
    #[track_caller]
    pub fn assert_no_errors(&self) {
        self.assert_all_below(Severity::Error);
    }

    #[track_caller]
    fn assert_all_below(&self, severity: Severity) {
        let reports = self.reports().into_iter().filter(|report| report.severity() >= severity);
        let lines: Vec<_> = reports.map(|report| report.to_string()).collect();
        assert!(lines.is_empty(), "broken rules:\n  {}", lines.join("\n  "));
    }

    /// The traffic since power-up or [`take_traffic`](Self::take_traffic).
    pub fn traffic(&self) -> Traffic {
        self.circuit().net.traffic
    }

    /// Returns the traffic and counts from zero again.
    pub fn take_traffic(&self) -> Traffic {
        mem::take(&mut self.circuit().net.traffic)
    }

    /// How many operations the MCU has begun. Each fallible call on a pin, port or bus is one.
    pub fn operations(&self) -> u64 {
        self.circuit().faults.operations
    }

    /// Makes the `n`-th operation from now fail with [`Error::Injected`](crate::Error::Injected); 0 is
    /// the next one. Several faults can be pending.
    pub fn fail(&self, n: u64, fault: Fault) {
        let faults = &mut self.circuit().faults;
        let at = faults.operations.saturating_add(n);
        faults.planned.retain(|&(other, _)| other != at);
        faults.planned.push((at, fault));
    }

    /// Runs `call`, and lists the arguments for [`fail`](Self::fail) that would each make it fail
    /// in another way: before and after each operation, after each of its words, and half-way.
    pub fn failure_points(&self, call: impl FnOnce()) -> Vec<(u64, Fault)> {
        let first = self.operations();
        self.circuit().faults.points = Some(Vec::new());
        call();
        let points = self.circuit().faults.points.take().unwrap_or_default();
        points.into_iter().map(|(number, fault)| (number - first, fault)).collect()
    }

    /// Cancels the faults that have not happened yet, and says whether there were any.
    pub fn cancel_faults(&self) -> bool {
        !mem::take(&mut self.circuit().faults.planned).is_empty()
    }

    /// Makes every pin read high and every port and bus read all ones, as with a broken data line.
    pub fn set_reads_stuck_high(&self, stuck: bool) {
        self.circuit().faults.reads_stuck_high = stuck;
    }

    /// Notes every byte that a chip takes or sends from now on, for [`take_log`](Self::take_log).
    pub fn start_log(&self) {
        self.circuit().net.log.get_or_insert_default();
    }

    /// Returns the bytes since [`start_log`](Self::start_log) or the last call, oldest first.
    pub fn take_log(&self) -> Vec<Transfer> {
        self.circuit().net.log.as_mut().map(mem::take).unwrap_or_default()
    }

    /// Records every edge from now on, in place of any earlier trace. Call it before the first
    /// operation for a trace that starts at power-up.
    pub fn start_trace(&self) {
        let net = &mut self.circuit().net;
        net.trace = Some(Trace::new(net.now, net.levels));
    }

    /// Writes the trace as a value change dump for PulseView, sigrok-cli or GTKWave.
    ///
    /// Times are rounded down to the coarsest of 1 us, 100 ns, 10 ns and 1 ns that keeps all edges apart.
    /// Comments hold the exact times, so that `lcd-replay` judges the file as this board judged the run.
    ///
    /// # Errors
    /// If `out` fails, or [`start_trace`](Self::start_trace) was not called.
    pub fn write_vcd(&self, out: impl Write) -> io::Result<()> {
        let Circuit { net, chips, .. } = &*self.circuit();
        let trace = net.trace.as_ref().ok_or_else(no_trace)?;
        let names: Vec<_> = net.wires.iter().map(|wire| wire.name.as_str()).collect();
        let heard = chips.iter().fold(0, |all, (hears, _)| all | hears);
        trace.write(&names, heard, net.now, out)
    }

    /// Like [`write_vcd`](Self::write_vcd), into a file.
    pub fn save_vcd(&self, path: impl AsRef<Path>) -> io::Result<()> {
        self.circuit().net.trace.as_ref().ok_or_else(no_trace)?;
        self.write_vcd(BufWriter::new(File::create(path)?))
    }
}

impl fmt::Debug for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Board").field("now", &self.now()).finish_non_exhaustive()
    }
}

fn no_trace() -> io::Error {
    io::Error::other("nothing was recorded: call Board::start_trace first")
}

/// A duration on the board's clock.
pub(crate) fn nanos(time: Duration) -> u64 {
    time.as_nanos().try_into().unwrap_or(u64::MAX)
}
