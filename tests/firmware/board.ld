/* QEMU's mps2-an386. The recording's buffer stands for the converter, so it has a memory of its own. */
MEMORY {
    FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 4M
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 4M
    CONVERTER (rw) : ORIGIN = 0x21000000, LENGTH = 16M
}

SECTIONS {
    .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) *(.ARM.exidx*) . = ALIGN(4); } > FLASH
    .data : { data_start = .; *(.data*) . = ALIGN(4); data_end = .; } > RAM AT > FLASH
    data_source = LOADADDR(.data);
    .bss (NOLOAD) : { *(.bss*) *(COMMON) . = ALIGN(8); bss_end = .; } > RAM
    .stack (NOLOAD) : { . += 64K; stack_top = .; } > RAM
    .input (NOLOAD) : { *(.input) } > CONVERTER
}
