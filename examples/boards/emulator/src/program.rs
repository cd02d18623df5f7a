//! A Pico program, read from its ELF file.

use std::fs;
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use defmt_decoder::Table;
use object::elf::{EM_ARM, PT_LOAD};
use object::read::elf::{ElfFile32, FileHeader, ProgramHeader};
use object::{LittleEndian, Object, ObjectSymbol};

const FLASH: Range<usize> = 0x1000_0000..0x1100_0000;
const VECTOR_TABLE: u64 = 0x1000_0100;

pub struct Program {
    pub flash: Vec<u8>,
    /// The address of the RTT control block, if the program logs that way.
    pub rtt_block: Option<u32>,
    /// The texts of its defmt log.
    pub log_table: Option<Table>,
}

impl Program {
    pub fn load(path: &Path) -> Result<Self> {
        let parsed = fs::read(path).map_err(Into::into).and_then(|file| Self::parse(&file));
        parsed.with_context(|| format!("cannot use {}", path.display()))
    }

    fn parse(file: &[u8]) -> Result<Self> {
        let not_for_pico = "it is not an ELF file for thumbv6m-none-eabi";
        let elf = ElfFile32::<LittleEndian>::parse(file).map_err(|_| anyhow!(not_for_pico))?;
        ensure!(elf.elf_header().e_machine(LittleEndian) == EM_ARM, not_for_pico);

        let mut flash = Vec::new();
        for segment in elf.elf_program_headers() {
            let bytes =
                segment.data(LittleEndian, file).map_err(|()| anyhow!("it is cut short"))?;
            if segment.p_type(LittleEndian) != PT_LOAD || bytes.is_empty() {
                continue;
            }
            let address = segment.p_paddr(LittleEndian) as usize;
            ensure!(
                FLASH.contains(&address) && address + bytes.len() <= FLASH.end,
                "it loads at {address:08X}h, which is not the RP2040's flash; check memory.x"
            );
            let place = address - FLASH.start..address - FLASH.start + bytes.len();
            flash.resize(flash.len().max(place.end), 0xFF);
            flash[place].copy_from_slice(bytes);
        }
        ensure!(
            flash.len() > VECTOR_TABLE as usize - FLASH.start + 8,
            "it has no vector table at {VECTOR_TABLE:08X}h; link it with -Tlink.x"
        );
        let rtt_block = elf.symbol_by_name("_SEGGER_RTT").map(|symbol| symbol.address() as u32);
        Ok(Self { flash, rtt_block, log_table: Table::parse(file)? })
    }
}
