//! Levels over time, to be bent as real recordings are and then exported.

use lcd_sim::Board;

use crate::run::vcd_of;

pub const US: i64 = 1_000;
pub const MS: i64 = 1_000_000;

#[derive(Clone)]
pub struct Wave {
    pub names: Vec<String>,
    /// Nanoseconds, and a bit for each name. The last row is the end.
    pub rows: Vec<(i64, u64)>,
}

impl Wave {
    pub fn new(channels: &[(&str, bool)]) -> Self {
        let levels =
            channels.iter().rev().fold(0, |levels, channel| levels << 1 | u64::from(channel.1));
        Self {
            names: channels.iter().map(|channel| channel.0.into()).collect(),
            rows: vec![(0, levels)],
        }
    }

    /// What an ideal analyser records of a model's board, with a millisecond before and after.
    pub fn of(board: &Board) -> Self {
        let vcd = vcd_of(board);
        let mut parser = vcd::Parser::new(&vcd[..]);
        let header = parser.parse_header().unwrap();
        let (count, unit) = header.timescale.unwrap();
        let tick = i64::from(count) * 1_000_000_000 / unit.divisor() as i64;
        let variables =
            header.find_scope(&["board"]).unwrap().items.iter().filter_map(|item| match item {
                vcd::ScopeItem::Var(variable) => Some((variable.code, variable.reference.clone())),
                _ => None,
            });
        let (codes, names): (Vec<_>, _) = variables.unzip();
        let listed =
            std::str::from_utf8(&vcd).unwrap().split_once("in ns:").map_or("", |parts| parts.1);
        let mut offsets = listed.split_whitespace().map_while(|word| word.parse().ok()).skip(1);
        let mut wave = Self { names, rows: vec![(0, 0)] };
        for command in parser {
            match command.unwrap() {
                vcd::Command::End(_) => wave.wait(MS),
                vcd::Command::Timestamp(stamp @ 1..) => {
                    wave.wait(MS + stamp as i64 * tick + offsets.next().unwrap_or(0) - wave.now());
                }
                vcd::Command::ChangeScalar(code, value) => {
                    let name =
                        wave.names[codes.iter().position(|&known| known == code).unwrap()].clone();
                    wave.set(&name, value == vcd::Value::V1);
                }
                _ => {}
            }
        }
        wave.wait(MS);
        wave
    }

    pub fn now(&self) -> i64 {
        self.rows[self.rows.len() - 1].0
    }

    pub fn wait(&mut self, time: i64) {
        let (now, levels) = self.rows[self.rows.len() - 1];
        self.rows.push((now + time, levels));
    }

    pub fn bit(&self, name: &str) -> usize {
        self.names.iter().position(|known| known == name).unwrap_or_else(|| panic!("no {name}"))
    }

    pub fn set(&mut self, name: &str, high: bool) {
        let bit = self.bit(name);
        let levels = &mut self.rows.last_mut().unwrap().1;
        *levels = *levels & !(1 << bit) | u64::from(high) << bit;
    }

    /// Sets a level, and holds it.
    pub fn hold(&mut self, name: &str, high: bool, time: i64) {
        self.set(name, high);
        self.wait(time);
    }

    pub fn renamed(mut self, names: &[&str]) -> Self {
        self.names = names.iter().map(|&name| name.into()).collect();
        self
    }

    pub fn swapped(mut self, a: &str, b: &str) -> Self {
        let (a, b) = (self.bit(a), self.bit(b));
        self.names.swap(a, b);
        self
    }

    pub fn inverted(mut self, name: &str) -> Self {
        let bit = self.bit(name);
        self.rows.iter_mut().for_each(|row| row.1 ^= 1 << bit);
        self
    }

    pub fn without(mut self, name: &str) -> Self {
        let bit = self.bit(name);
        self.names.remove(bit);
        self.rows
            .iter_mut()
            .for_each(|row| row.1 = row.1 >> (bit + 1) << bit | row.1 & ((1 << bit) - 1));
        self
    }

    /// The part from `time` on.
    pub fn since(mut self, time: i64) -> Self {
        self.rows.drain(..self.rows.partition_point(|row| row.0 <= time) - 1);
        self.rows[0].0 = time;
        self
    }

    /// The number and the levels of each sample that differs from the one before, and of the last.
    pub fn samples(&self, hertz: i64) -> Vec<(i64, u64)> {
        let mut samples: Vec<(i64, u64)> = Vec::new();
        for &(time, levels) in &self.rows {
            let number = -(-i128::from(time) * i128::from(hertz)).div_euclid(1_000_000_000) as i64;
            samples.truncate(samples.partition_point(|sample| sample.0 < number));
            samples.push((number, levels));
        }
        let last = samples[samples.len() - 1];
        samples.dedup_by_key(|sample| sample.1);
        samples.extend(Some(last).filter(|last| samples.last() != Some(last)));
        samples
    }

    /// What an analyser sees at this rate.
    pub fn sampled(&self, hertz: i64) -> Self {
        let row = |(number, levels)| ((number as f64 * 1e9 / hertz as f64).round() as i64, levels);
        Self { names: self.names.clone(), rows: self.samples(hertz).into_iter().map(row).collect() }
    }
}
