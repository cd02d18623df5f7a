//! sigrok's `.sr` session files: a zip of `metadata` and raw samples.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{BufReader, Read};

use anyhow::{Context, Result, anyhow, bail, ensure};
use ini_core::{Item, Parser};
use zip::ZipArchive;

use super::limits::{self, HEADER_BYTES, UNPACKED_BYTES};
use super::recorder::{Recorder, Request};
use super::recording::{Recording, Source};
use super::repeats::repeats;
use super::text::{decode, quoted};
use crate::progress;
use crate::units::{parse_rate, to_nanos};

type Archive = ZipArchive<BufReader<File>>;

const DAMAGED: &str = "it is a damaged zip file";
const BLOCK: u64 = 256 << 10;

/// Other zip files that people take for a recording, by one of their members.
const UNREADABLE: [(&str, &str); 3] = [
    ("meta.json", "it is a Saleae session; in Logic 2, export the raw data as CSV"),
    ("header", "it is a DSView session; export it as VCD or CSV"),
    ("xl/workbook.xml", "it is a spreadsheet; save it as CSV"),
];

pub fn read(file: File, request: Request) -> Result<Recording> {
    let mut archive = ZipArchive::new(BufReader::new(file)).context(DAMAGED)?;
    let metadata = Metadata::read(&mut archive)?;
    let rate = request.sample_rate.or(metadata.sample_rate);
    let rate = rate.context("it states no sample rate; give it with --sample-rate")?;
    let chunks = chunks(&mut archive, &metadata.capture_file)?;
    let size = chunks.iter().fold(0, |sum, &(_, size)| size.saturating_add(sum));
    ensure!(
        size <= UNPACKED_BYTES,
        "it unpacks to {size} bytes, more than the limit of {} GiB",
        UNPACKED_BYTES >> 30
    );

    let mut samples = Samples {
        recorder: Recorder::new(metadata.probes, request)?,
        unit: metadata.unit,
        period: 1e9 / rate,
        bytes: Vec::new(),
        first: 0,
    };
    let bar = progress::bar("reading", size / 16);
    for (index, size) in chunks {
        let mut chunk = archive.by_index(index).context(DAMAGED)?;
        let mut unpacked = 0;
        while !samples.recorder.is_done() {
            let read =
                chunk.by_ref().take(BLOCK).read_to_end(&mut samples.bytes).context(DAMAGED)?;
            if read == 0 {
                break;
            }
            unpacked += read as u64;
            ensure!(unpacked <= size, "{DAMAGED}: its samples are longer than it states");
            samples.scan()?;
            bar.inc(read as u64 / 16);
        }
    }
    let source = Source { format: "sigrok session", sample_rate: Some(rate), ..Source::default() };
    samples.recorder.finish(source)
}

struct Metadata {
    capture_file: String,
    sample_rate: Option<f64>,
    /// The bytes in a sample.
    unit: usize,
    probes: Vec<(usize, String)>,
}

impl Metadata {
    fn read(archive: &mut Archive) -> Result<Self> {
        let Some(index) = archive.index_for_name("metadata") else {
            let other = UNREADABLE.iter().find(|(name, _)| archive.index_for_name(name).is_some());
            bail!(
                other.map_or("it is a zip file, but no sigrok session; unpack it", |kind| kind.1)
            );
        };
        let mut bytes = Vec::new();
        let member = archive.by_index(index).context(DAMAGED)?;
        member.take(HEADER_BYTES as u64 + 1).read_to_end(&mut bytes).context(DAMAGED)?;
        ensure!(
            bytes.len() <= HEADER_BYTES,
            "its metadata is longer than the limit of {HEADER_BYTES} bytes"
        );
        Self::parse(&decode(&bytes))
    }

    fn parse(text: &str) -> Result<Self> {
        let mut values = BTreeMap::new();
        for item in Parser::new(text).auto_trim(true) {
            match item {
                Item::Section("device 2") => break,
                Item::Property(key, Some(value)) => drop(values.insert(key, value)),
                _ => {}
            }
        }
        let value = |key: &str| {
            let lack = || format!("its metadata lacks `{key}`; did it record digital channels?");
            values.get(key).copied().with_context(lack)
        };
        let wrong = |key: &str, value: &str| {
            anyhow!("its metadata gives `{key}` as {}", quoted(value.as_bytes()))
        };
        let unit = value("unitsize")?;
        let unit = unit.parse().ok().filter(|&n| n > 0).ok_or_else(|| wrong("unitsize", unit))?;
        limits::check_channels(usize::saturating_mul(unit, 8))?;
        let rate = values.get("samplerate").filter(|rate| !matches!(**rate, "0" | "0 Hz"));
        let rate = rate.map(|rate| parse_rate(rate).map_err(|_| wrong("samplerate", rate)));
        let probe = |bit: usize| Some((bit, value(&format!("probe{}", bit + 1)).ok()?.to_owned()));
        Ok(Self {
            capture_file: value("capturefile")?.to_owned(),
            sample_rate: rate.transpose()?,
            unit,
            probes: (0..8 * unit).filter_map(probe).collect(),
        })
    }
}

/// The index and size of each member that holds samples, in their order.
fn chunks(archive: &mut Archive, capture_file: &str) -> Result<Vec<(usize, u64)>> {
    let numbered = |number: usize| archive.index_for_name(&format!("{capture_file}-{number}"));
    let mut indices: Vec<usize> = (1..).map_while(numbered).collect();
    let prefix = format!("{capture_file}-");
    let named = archive.file_names().filter(|name| name.starts_with(&prefix)).count();
    ensure!(named == indices.len(), "part {} of its samples is missing", indices.len() + 1);
    if indices.is_empty() {
        indices.push(archive.index_for_name(capture_file).context("it holds no samples")?);
    }
    let sized = |index| Ok((index, archive.by_index_raw(index).context(DAMAGED)?.size()));
    indices.into_iter().map(sized).collect()
}

/// Finds the changes in a stream of samples.
struct Samples {
    recorder: Recorder,
    unit: usize,
    period: f64,
    /// The last sample of the previous block, and what was read since.
    bytes: Vec<u8>,
    /// The number of the first sample in `bytes`.
    first: u64,
}

impl Samples {
    fn scan(&mut self) -> Result<()> {
        let unit = self.unit;
        let Some(last) = (self.bytes.len() / unit).checked_sub(1) else { return Ok(()) };
        let mut sample = 0;
        self.record(sample)?;
        while sample < last {
            let rest = &self.bytes[sample * unit..(last + 1) * unit];
            sample = last.min(sample + 1 + repeats(rest, unit));
            self.record(sample)?;
        }
        self.bytes.drain(..last * unit);
        self.first += last as u64;
        Ok(())
    }

    fn record(&mut self, sample: usize) -> Result<()> {
        let bytes = &self.bytes[sample * self.unit..][..self.unit];
        let levels = bytes.iter().rev().fold(0, |levels, &byte| levels << 8 | u64::from(byte));
        let time = to_nanos((self.first + sample as u64) as f64 * self.period);
        self.recorder.row(time.context("its times are out of range")?, levels)
    }
}
