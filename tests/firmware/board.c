/* A whole firmware for QEMU's Cortex-M4F board. It tests itself, then runs samples.bin through an export and writes
 * each step's decision and cost to steps.bin. It has no system calls, so code that used a heap would not link. */
#include "flexor.h"

#include <string.h>

#define REGISTER(address) (*(volatile uint32_t*)(address))
#define SYSTICK_CONTROL REGISTER(0xE000E010)
#define SYSTICK_RELOAD REGISTER(0xE000E014)
#define SYSTICK_COUNT REGISTER(0xE000E018)
#define COPROCESSOR_ACCESS REGISTER(0xE000ED88)

#define UNTOUCHED 0xC5C5C5C5U
#define CALIBRATION_TURNS 1000000U

/* Arm's semihosting calls. */
enum { OPEN = 0x01, WRITE = 0x05, READ = 0x06, EXIT = 0x20, READ_BINARY = 1, WRITE_BINARY = 5 };

extern uint32_t data_source[], data_start[], data_end[], bss_end[], stack_top[];

static flexor_state state;
static float samples[FLEXOR_STEP_SAMPLES * FLEXOR_CHANNELS] __attribute__((section(".input")));

static uint32_t host(uint32_t call, uint32_t first, uintptr_t second, uint32_t third) {
    const uint32_t arguments[] = {first, second, third};
    register uint32_t result __asm__("r0") = call;
    register const uint32_t* block __asm__("r1") = arguments;
    __asm__ volatile("bkpt 0xAB" : "+r"(result) : "r"(block) : "memory");
    return result;
}

static void leave(uint32_t code) {
    host(EXIT, 0x20026, code, 0);
}

static void crash(void) {
    leave(100);
}

static uint32_t ticks_since(uint32_t start) {
    return (start - SYSTICK_COUNT) & 0xFFFFFF;
}

/* With `-icount`, a tick is a fixed number of instructions; a loop of two instructions tells how many. */
static uint32_t calibrate(void) {
    uint32_t turns = CALIBRATION_TURNS;
    const uint32_t start = SYSTICK_COUNT;
    __asm__ volatile("1: subs %0, #1\n bne 1b" : "+r"(turns) : : "cc");
    const uint32_t ticks = ticks_since(start);
    return (2 * CALIBRATION_TURNS + ticks / 2) / ticks;
}

static uint32_t stack_bytes(void) {
    const uint32_t* word = bss_end;
    while (*word == UNTOUCHED) {
        ++word;
    }
    return (uint32_t)(stack_top - word) * 4;
}

__attribute__((noinline)) static uint32_t run(void) {
    const uint32_t per_tick = calibrate();
    const int failure = flexor_self_test(&state);
    if (failure != FLEXOR_SUCCESS) {
        return (uint32_t)failure;
    }
    const uint32_t input = host(OPEN, (uintptr_t) "samples.bin", READ_BINARY, 11);
    const uint32_t output = host(OPEN, (uintptr_t) "steps.bin", WRITE_BINARY, 9);
    size_t count;
    while ((count = (sizeof samples - host(READ, input, (uintptr_t)samples, sizeof samples)) / (4 * FLEXOR_CHANNELS)) >
           0) {
        size_t decided = 0;
        const uint32_t start = SYSTICK_COUNT;
        for (size_t first = 0; first < count; first += BLOCK_SAMPLES) {
            const size_t left = count - first;
            decided +=
                flexor_push(&state, samples + first * FLEXOR_CHANNELS, left < BLOCK_SAMPLES ? left : BLOCK_SAMPLES);
        }
        const flexor_decision decision = flexor_get(&state);
        const int32_t record[] = {(int32_t)decision.end_sample, decision.gesture, decision.raw_gesture,
                                  (int32_t)(ticks_since(start) * per_tick)};
        if (decided > 0) {
            host(WRITE, output, (uintptr_t)record, sizeof record);
        }
    }
    const uint32_t stack = stack_bytes();
    host(WRITE, output, (uintptr_t)&stack, sizeof stack);
    return 0;
}

static void reset(void) {
    COPROCESSOR_ACCESS |= 0xFU << 20;
    __asm__ volatile("dsb\n isb");
    memcpy(data_start, data_source, (size_t)(data_end - data_start) * 4);
    memset(data_end, 0, (size_t)(bss_end - data_end) * 4);
    for (volatile uint32_t* word = bss_end; (uintptr_t)word < (uintptr_t)stack_top - 128; ++word) {
        *word = UNTOUCHED;
    }
    SYSTICK_RELOAD = 0xFFFFFF;
    SYSTICK_COUNT = 0;
    SYSTICK_CONTROL = 5; /* on, at the processor's clock */
    leave(run());
}

__attribute__((section(".vectors"), used)) static const struct {
    uint32_t* stack;
    void (*handlers[6])(void);
} vectors = {stack_top, {reset, crash, crash, crash, crash, crash}};
