/* Reads a CSV of samples with a header line on standard input, and prints what `flexor-cli predict` prints.
 * Also an example of the whole interface. */
#include "flexor.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST_CELL 1024

typedef enum { MORE_CELLS, END_OF_ROW, END_OF_INPUT } cell_end;

typedef struct {
    long columns;
    long column_of[FLEXOR_CHANNELS];
    double volts_of[FLEXOR_CHANNELS];
} table_layout;

static void fail(const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("classify: ", stderr);
    vfprintf(stderr, format, arguments);
    fputs("\n", stderr);
    va_end(arguments);
    exit(1);
}

/* Without its quotes and outer spaces. A cell that does not fit ends in "...", so that it is no number. */
static cell_end read_cell(char* cell) {
    size_t length = 0;
    int quoted = 0;
    int may_quote = 1;
    int c;
    while ((c = getchar()) != EOF && (quoted || (c != ',' && c != '\n'))) {
        if (c == '"' && may_quote) {
            quoted = !quoted;
        } else if (length == LONGEST_CELL - 1) {
            memset(cell + length - 3, '.', 3);
        } else if (length > 0 || !isspace(c)) {
            cell[length++] = c == 0 ? '?' : (char)c;
            may_quote = quoted;
        }
    }
    if (quoted) {
        fail("the input ends inside a quoted cell.");
    }
    while (length > 0 && isspace((unsigned char)cell[length - 1])) {
        --length;
    }
    cell[length] = 0;
    return c == ',' ? MORE_CELLS : (c == '\n' ? END_OF_ROW : END_OF_INPUT);
}

/* Whether one of the words of a lower-case heading says that its column is no signal. */
static int is_annotation(const char* heading) {
    static const char words[] = " label labels class gesture stimulus restimulus repetition rerepetition rep trial "
                                "condition time timestamp sample samples frame marker event ";
    if (*heading == 0 || strcmp(heading, "t") == 0 || strcmp(heading, "index") == 0) {
        return 1;
    }
    while (*heading != 0) {
        char word[24];
        const size_t length = strspn(heading, "abcdefghijklmnopqrstuvwxyz");
        if (length > 0 && length + 3 <= sizeof word) {
            snprintf(word, sizeof word, " %.*s ", (int)length, heading);
            if (strstr(words, word) != NULL) {
                return 1;
            }
        }
        heading += length > 0 ? length : 1;
    }
    return 0;
}

/* Flexor turns known voltages into volts when it imports them, so the model expects that. */
static double volts_per_unit(const char* heading) {
    const char* unit = strpbrk(heading, "([");
    if (unit == NULL) {
        return 1;
    }
    ++unit;
    if (strncmp(unit, "uv", 2) == 0 || strncmp(unit, "\xC2\xB5v", 3) == 0 || strncmp(unit, "\xCE\xBCv", 3) == 0) {
        return 1e-6;
    }
    return strncmp(unit, "mv", 2) == 0 && !isalpha((unsigned char)unit[2]) ? 1e-3 : 1;
}

static void read_header(table_layout* layout) {
    char cell[LONGEST_CELL];
    long signals = 0;
    cell_end end = MORE_CELLS;
    for (layout->columns = 0; end == MORE_CELLS; ++layout->columns) {
        end = read_cell(cell);
        for (char* c = cell; *c != 0; ++c) {
            *c = (char)tolower((unsigned char)*c);
        }
        if (end == END_OF_INPUT && layout->columns == 0 && cell[0] == 0) {
            fail("the input is empty. Give a CSV file with a header line on standard input.");
        }
        if (!is_annotation(cell) && signals++ < FLEXOR_CHANNELS) {
            layout->column_of[signals - 1] = layout->columns;
            layout->volts_of[signals - 1] = volts_per_unit(cell);
        }
    }
    if (signals != FLEXOR_CHANNELS) {
        fail("the input has %ld channels, but the model has %d channels.", signals, FLEXOR_CHANNELS);
    }
}

/* Returns 0 at the end of the input. Passes over empty lines. */
static int read_sample(const table_layout* layout, unsigned long* line, float* sample) {
    char cell[LONGEST_CELL];
    cell_end end;
    long column = 0;
    int channel = 0;
    do {
        ++*line;
        end = read_cell(cell);
    } while (end == END_OF_ROW && cell[0] == 0);
    if (end == END_OF_INPUT && cell[0] == 0) {
        return 0;
    }
    for (;; end = read_cell(cell), ++column) {
        if (channel < FLEXOR_CHANNELS && layout->column_of[channel] == column) {
            char* rest;
            const float value = strtof(cell, &rest);
            if (rest == cell || *rest != 0) {
                fail("line %lu, column %ld holds \"%.40s\", which is not a number.", *line, column + 1, cell);
            }
            sample[channel] = (float)((double)value * layout->volts_of[channel]);
            ++channel;
        }
        if (end != MORE_CELLS) {
            break;
        }
    }
    if (channel < FLEXOR_CHANNELS || column >= layout->columns) {
        fail("line %lu has %ld columns, but the header has %ld.", *line, column + 1, layout->columns);
    }
    return 1;
}

/* Quoted where CSV needs it, and after an apostrophe if a spreadsheet would run it as a formula. */
static void print_cell(const char* text) {
    const char first = text[strspn(text, " \t\r\n")];
    const char* quote = strpbrk(text, ",;\t\"\r\n") != NULL ? "\"" : "";
    printf("%s%s", quote, first != 0 && strchr("=+-@", first) != NULL ? "'" : "");
    for (; *text != 0; ++text) {
        if (*text == '"') {
            putchar('"');
        }
        putchar(*text);
    }
    fputs(quote, stdout);
}

static void print_decision(const flexor_decision* decision, int32_t joint, int raw) {
    printf("%.0f,", (double)decision->end_sample);
    print_cell(flexor_gesture_name(raw ? decision->raw_gesture : decision->gesture));
    if (raw) {
        printf(",%.4f\n", (double)decision->raw_confidence);
    } else {
        printf(",%.4f,%.4f,%s%s\n", (double)decision->confidence, (double)decision->speed,
               flexor_status_name(decision->status),
               !FLEXOR_TWO_SITE             ? ""
               : joint == FLEXOR_JOINT_HAND ? ",hand"
                                            : ",rotation");
    }
}

int main(int argc, char** argv) {
    static flexor_state state;
    static table_layout layout;
    static char named[FLEXOR_CHANNELS];
    const int raw = argc == 2 && strcmp(argv[1], "--raw") == 0;
    const int only_test = argc == 2 && strcmp(argv[1], "--self-test") == 0;
    if (argc > 1 && !raw && !only_test) {
        fputs("usage: classify [--raw] < SAMPLES.csv\n       classify --self-test\n", stderr);
        return 2;
    }
    const int result = flexor_self_test(&state);
    if (result != FLEXOR_SUCCESS) {
        fail("the self-test failed with code %d (see flexor.h).", result);
    }
    if (only_test) {
        puts("The self-test passed.");
        return 0;
    }

    read_header(&layout);
    puts(raw               ? "end_sample,gesture,confidence"
         : FLEXOR_TWO_SITE ? "end_sample,gesture,confidence,speed,status,joint"
                           : "end_sample,gesture,confidence,speed,status");
    float sample[FLEXOR_CHANNELS];
    for (unsigned long line = 1; read_sample(&layout, &line, sample);) {
        if (flexor_push(&state, sample, 1) > 0) {
            const flexor_decision decision = flexor_get(&state);
            print_decision(&decision, flexor_selected_joint(&state), raw);
            if (decision.channel >= 0 && !named[decision.channel]) {
                const int32_t found = flexor_channel_state(&state, decision.channel);
                const char* change = found == FLEXOR_CHANNEL_LOOSE ? "loose" : "reversed";
                named[decision.channel] = 1;
                fprintf(stderr, "classify: channel %d is %s near line %lu.\n", (int)decision.channel + 1,
                        decision.status >= FLEXOR_FLAT ? flexor_status_name(decision.status) : change, line);
            }
        }
    }
    if (ferror(stdin) || fflush(stdout) != 0 || ferror(stdout)) {
        fail("the input could not be read, or the output not written.");
    }
    return 0;
}
