//! The names that people give their channels.

use super::bus::Bus;
use super::role::Role;

const DISPLAY_WORDS: [&str; 4] = ["lcd", "glcd", "display", "disp"];
const BUS_WORDS: [&str; 3] = ["spi", "i2c", "iic"];

/// A wire's usual names, and then those that count only if no channel has a usual one.
fn aliases(role: Role, bus: Bus) -> [&'static str; 2] {
    match (role, bus) {
        (Role::Clock, Bus::I2c) => ["scl", "sck sclk clk clock"],
        (Role::Clock, _) => ["sck sclk clk clock", "scl"],
        (Role::Data, Bus::I2c) => ["sda", "data dat sdi si din mosi"],
        (Role::Data, Bus::FourWireB) => ["mosi sdi si din sdin copi pico rssdi", "sda data dat di"],
        (Role::Data, _) => {
            ["mosi sdi si din sdin sid copi pico simo sdasdo", "sda data dat di sdio sio dio sdo"]
        }
        (Role::Sdo, _) => ["sdo miso so dout cipo poci somi sdasdo", "do"],
        (Role::A0, _) => ["a0 dc cd rs dcx rssdi", "ao cmd command"],
        (Role::Cs(_), _) => ["cs ss scs chipselect", "ce en enable select sel"],
        (Role::Reset, _) => ["rst res reset rest rse", ""],
        (Role::Wr, _) => ["wr we write", "rw"],
        (Role::Rd, _) => ["rd oe read", "e"],
        (Role::Rw, _) => ["rw", ""],
        (Role::E, _) => ["e en enable", ""],
        (Role::Vdd, _) => ["vdd", ""],
        (Role::Vlcd, _) => ["vlcd", ""],
        (Role::D(_), _) => ["d db data", ""],
    }
}

/// How well a channel's name fits a wire: the lower the better.
pub fn rank(name: &str, role: Role, bus: Bus) -> Option<u32> {
    // D/I is the command/data line, where DI is data in.
    let name = name.to_lowercase().replace("d/i", "d/c");
    let words: Vec<&str> = name.split(|c: char| !c.is_alphanumeric()).collect();
    let is_the_displays = words.iter().any(|word| DISPLAY_WORDS.contains(word));
    let part_rank = if is_the_displays { 1 } else { 20 };
    let parts =
        words.iter().map(|&word| word.to_owned()).chain(words.windows(2).map(<[_]>::concat));
    let readings: Vec<_> =
        parts.map(|part| (part, part_rank)).chain([(words.concat(), 0)]).collect();

    let lists = aliases(role, bus).into_iter().zip([0, 100]);
    let aliases = lists.flat_map(|(list, rank)| list.split_whitespace().map(move |a| (a, rank)));
    let ranks = aliases.flat_map(|(alias, alias_rank)| {
        let fit =
            move |(word, rank): &(String, u32)| Some(alias_rank + rank + fit(word, alias, role)?);
        readings.iter().filter_map(fit)
    });
    ranks.min()
}

/// 0 for `lcdcs` or `ncs` as `cs`, and more for a numbered one such as `cs1`.
fn fit(word: &str, alias: &str, role: Role) -> Option<u32> {
    let (before, after) = word.rsplit_once(alias)?;
    let prefixes = || DISPLAY_WORDS.iter().chain(&BUS_WORDS);
    let before = prefixes().find_map(|prefix| before.strip_prefix(prefix)).unwrap_or(before);
    let digits = after.len() - after.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let (number, after) = after.split_at(digits);
    let marks_active_low =
        matches!((before, after), ("n" | "x" | "z", "") | ("", "n" | "b" | "x" | "l"));
    if (before, after) != ("", "") && !(role.is_active_low() && marks_active_low) {
        return None;
    }
    match (role, number.parse::<u32>().ok()) {
        (Role::D(line), number) => (number == Some(line.into())).then_some(0),
        (_, None) => Some(0),
        (_, Some(number)) => Some(2 + number.min(9)),
    }
}

/// The wire that the left side of `--wire` names.
pub fn role_named(name: &str) -> Option<Role> {
    use Role::*;
    let slaves = (1..8).map(Cs);
    let others = [Cs(0), Reset, Clock, Sdo, Data, A0, Wr, Rd, Rw, E, Vdd, Vlcd];
    let roles = || others.into_iter().chain((0..8).map(D));
    let own = roles().chain(slaves).find(|role| role.to_string().eq_ignore_ascii_case(name));
    let ranked = roles().filter_map(|role| Some((rank(name, role, Bus::Spi)?, role)));
    own.or(ranked.min_by_key(|&(rank, _)| rank).map(|(_, role)| role))
}
