# Builds, weighs and runs the firmware. `run` and `check` source this.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

chips=(st7565r aip16c23 ra8860 ra8816)
target=thumbv6m-none-eabi
built=target/$target/release

# build [CARGO ARGS...]
build() {
  ../tools/cross-cargo "$target" build --quiet --release --locked --target-dir target "$@" >&2
}

# The flash that PROGRAM takes beyond the empty program.
flash() {
  size "$built/$1" "$built/size-empty" | awk 'NR == 2 { bytes = $1 + $2 } NR == 3 { print bytes - $1 - $2 }'
}

# Runs PROGRAM, which fails if it finds a wrong picture.
emulate() {
  timeout 600 qemu-system-arm -M microbit -nographic -monitor none -serial none -icount shift=6 \
    -semihosting-config enable=on,target=native -kernel "$built/$1" </dev/null
}
