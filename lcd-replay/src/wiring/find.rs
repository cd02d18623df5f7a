//! Lists the wirings that the channels' names and `--wire` allow.

use std::fmt::Write;

use anyhow::{Result, bail, ensure};

use super::bus::Bus;
use super::names::{rank, role_named};
use super::role::Role;
use crate::capture::Channel;
use crate::units::{counted, listed};

/// Whether the channel with this index and name is the one that is meant.
type ChannelTest<'a> = &'a dyn Fn(usize, &str) -> bool;

/// One `--wire`.
#[derive(Clone)]
pub struct Probe {
    pub role: Role,
    channel: String,
}

impl Probe {
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        let (wire, channel) = text.split_once('=').ok_or("write WIRE=CHANNEL, as in sck=D1")?;
        let role = role_named(wire.trim()).ok_or(
            "the wires are cs, rst, sck or scl, sda, sdo, a0, wr, rd, rw, e, d0 to d7, cs1 to cs7, \
             vdd and vlcd",
        )?;
        Ok(Self { role, channel: channel.trim().to_owned() })
    }

    /// The channel's index, or `None` for a wire that is to be left out.
    fn resolve(&self, channels: &[Channel]) -> Result<Option<usize>> {
        let wanted = self.channel.as_str();
        let is_numbered = |name: &str| name.trim_start_matches(|c: char| !c.is_numeric()) == wanted;
        let tests: [ChannelTest<'_>; 4] = [
            &|_, name| name == wanted,
            &|_, name| name.eq_ignore_ascii_case(wanted),
            &|_, name| is_numbered(name),
            &|index, _| wanted.parse() == Ok(index),
        ];
        for test in tests {
            let mut fitting = (0..channels.len()).filter(|&i| test(i, &channels[i].name));
            if let (Some(index), None) = (fitting.next(), fitting.next()) {
                return Ok(Some(index));
            }
        }
        ensure!(
            wanted.eq_ignore_ascii_case("none"),
            "--wire {}: no single channel is called `{wanted}`\n{}",
            self.role,
            channel_list(channels)
        );
        Ok(None)
    }
}

#[derive(Clone)]
pub struct Wiring {
    pub bus: Bus,
    /// Each wire with the index of its channel.
    pub wires: Vec<(Role, usize)>,
    /// A wire to read upside down, to try out a suspicion.
    pub inverted: Option<Role>,
}

impl Wiring {
    pub fn channel(&self, role: Role) -> Option<usize> {
        self.wires.iter().find(|wire| wire.0 == role).map(|wire| wire.1)
    }

    pub fn has(&self, role: Role) -> bool {
        self.channel(role).is_some()
    }

    pub fn chip_selects(&self) -> usize {
        self.wires.iter().filter(|wire| matches!(wire.0, Role::Cs(_))).count()
    }

    /// The options that choose these wires, of those that `is_wanted`.
    pub fn options(&self, channels: &[Channel], is_wanted: impl Fn(Role) -> bool) -> String {
        let option = |&(role, channel): &(Role, usize)| {
            let (wire, name) = (self.bus.wire_name(role), &channels[channel].name);
            let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || "_/".contains(c));
            if is_plain {
                format!("--wire {wire}={name}")
            } else {
                format!("--wire \"{wire}={name}\"")
            }
        };
        self.wires.iter().filter(|wire| is_wanted(wire.0)).map(option).collect::<Vec<_>>().join(" ")
    }
}

pub fn channel_list(channels: &[Channel]) -> String {
    let width = channels.iter().map(|channel| channel.name.chars().count()).max().unwrap_or(0);
    channels.iter().fold("The channels are:".to_owned(), |mut list, Channel { name, edges, .. }| {
        let _ = write!(list, "\n  {name:width$}  {}", counted(*edges, "edge"));
        list
    })
}

/// Every wiring on these buses that fits, or else the wires that the nearest one lacks.
///
/// Where several channels could be the chip select, each makes a wiring of its own.
pub fn find(
    buses: &[Bus],
    channels: &[Channel],
    probes: &[Probe],
) -> Result<Result<Vec<Wiring>, String>> {
    let given = resolve(buses, channels, probes)?;
    let is_possible =
        |bus: &&Bus| given.iter().all(|&(role, channel)| channel.is_none() || uses(**bus, role));
    let mut searches: Vec<Search<'_>> = Vec::new();
    for &bus in buses.iter().filter(is_possible) {
        // Four data lines are either half of the eight.
        let first_lines: &[u8] = if bus.data_lines() == 4 { &[0, 4] } else { &[0] };
        searches.extend(first_lines.iter().map(|&first| Search::new(bus, first, channels, &given)));
    }
    let wirings: Vec<Wiring> = searches.iter().flat_map(Search::wirings).collect();
    let nearness = |search: &&Search<'_>| (search.lacking.len(), usize::MAX - search.wires.len());
    match searches.iter().min_by_key(nearness) {
        None => bail!("no bus of this chip has all the wires that --wire names"),
        Some(_) if !wirings.is_empty() => Ok(Ok(wirings)),
        Some(Search { bus, lacking, .. }) => {
            let names = lacking.iter().map(|&role| bus.wire_name(role));
            Ok(Err(format!("{} on {bus}", listed(names, "and"))))
        }
    }
}

fn uses(bus: Bus, role: Role) -> bool {
    let role = if let Role::Cs(_) = role { Role::Cs(0) } else { role };
    bus.needed_wires().contains(&role) || bus.further_wires().contains(&role)
}

fn resolve(
    buses: &[Bus],
    channels: &[Channel],
    probes: &[Probe],
) -> Result<Vec<(Role, Option<usize>)>> {
    let mut given: Vec<(Role, Option<usize>)> = Vec::new();
    for probe in probes {
        let (role, channel) = (probe.role, probe.resolve(channels)?);
        ensure!(given.iter().all(|other| other.0 != role), "--wire names {role} twice");
        if let Some((other, _)) = given.iter().find(|other| channel.is_some() && other.1 == channel)
        {
            bail!("--wire gives `{}` to both {other} and {role}", probe.channel);
        }
        if channel.is_some() && !buses.iter().any(|&bus| uses(bus, role)) {
            bail!("--wire {role}: there is no such wire on {}", listed(buses, "or"));
        }
        given.push((role, channel));
    }
    for chip in 1..8 {
        let has = |chip| given.iter().any(|wire| wire.0 == Role::Cs(chip) && wire.1.is_some());
        ensure!(!has(chip) || has(chip - 1), "--wire cs{chip} needs --wire {}", Role::Cs(chip - 1));
    }
    Ok(given)
}

/// The search for one bus's wires.
struct Search<'a> {
    bus: Bus,
    channels: &'a [Channel],
    wires: Vec<(Role, usize)>,
    chip_selects: Vec<usize>,
    /// The wires that no channel fits and the bus needs, or that two channels fit equally.
    lacking: Vec<Role>,
}

impl<'a> Search<'a> {
    fn new(
        bus: Bus,
        first_line: u8,
        channels: &'a [Channel],
        given: &[(Role, Option<usize>)],
    ) -> Self {
        let wires = given.iter().filter_map(|&(role, channel)| Some((role, channel?))).collect();
        let mut search =
            Self { bus, channels, wires, chip_selects: Vec::new(), lacking: Vec::new() };
        let needed = bus.needed_wires();
        for &role in needed.iter().chain(bus.further_wires()) {
            let named = if let Role::D(line) = role { Role::D(first_line + line) } else { role };
            let fitting = match given.iter().find(|wire| wire.0 == role) {
                Some((_, Some(_))) => continue,
                Some((_, None)) => Vec::new(),
                None => search.fitting(named),
            };
            match (role, &fitting[..]) {
                (Role::Cs(_), _) => search.chip_selects = fitting.iter().map(|fit| fit.1).collect(),
                (_, []) if !needed.contains(&role) => {}
                (_, []) => search.lacking.push(role),
                (_, [best, next, ..]) if best.0 == next.0 => search.lacking.push(role),
                (_, [best, ..]) => search.wires.push((role, best.1)),
            }
        }
        search
    }

    /// The free channels whose names fit, best first. Of two equal names, one that moves is better.
    fn fitting(&self, role: Role) -> Vec<((u32, bool), usize)> {
        let free =
            (0..self.channels.len()).filter(|&index| self.wires.iter().all(|w| w.1 != index));
        let rated = |index: usize| {
            let Channel { name, edges, .. } = &self.channels[index];
            Some(((rank(name, role, self.bus)?, *edges == 0), index))
        };
        let mut fitting: Vec<_> = free.filter_map(rated).collect();
        fitting.sort_unstable();
        fitting
    }

    fn wirings(&self) -> Vec<Wiring> {
        let with = |chip_select: Option<usize>| {
            let mut wires = self.wires.clone();
            wires.extend(chip_select.map(|channel| (Role::Cs(0), channel)));
            wires.sort_by_key(|wire| wire.0.index());
            Wiring { bus: self.bus, wires, inverted: None }
        };
        match &self.chip_selects[..] {
            _ if !self.lacking.is_empty() => Vec::new(),
            [] => vec![with(None)],
            channels => channels.iter().take(8).map(|&channel| with(Some(channel))).collect(),
        }
    }
}
