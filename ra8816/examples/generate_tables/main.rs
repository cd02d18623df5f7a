//! Writes the driver's tables from Unicode to GB 2312 and Big5, as encoding_rs has them, and with
//! the twins of characters that the ROMs lack.
//!
//! Run `cargo run -p ra8816 --example generate_tables`. A test checks that the files are current.

mod table;

use std::path::Path;

fn main() -> std::io::Result<()> {
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/text");
    for (name, bytes) in [("gb2312.bin", table::gb2312()), ("big5.bin", table::big5())] {
        println!("{name}: {} bytes", bytes.len());
        std::fs::write(directory.join(name), bytes)?;
    }
    Ok(())
}
