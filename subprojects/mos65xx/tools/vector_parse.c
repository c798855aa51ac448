#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vector_case.h"

static const char SPACE[] = " \t\r\n";

/* After the first mistake every field reads as empty, so that the callers need not check. */
typedef struct {
    char *rest;
    unsigned field_number;
    bool failed;
    VectorMessage *problem;
} Parser;

static void expected(Parser *parser, const char *what, const char *field)
{
    if (!parser->failed) {
        snprintf(parser->problem->text, sizeof parser->problem->text, "field %u %s %s",
                 parser->field_number, *field ? "should be" : "is missing; expected", what);
    }
    parser->failed = true;
}

static const char *next_field(Parser *parser)
{
    if (parser->failed) {
        return "";
    }
    char *field = parser->rest + strspn(parser->rest, SPACE);
    parser->rest = field + strcspn(field, SPACE);
    if (*parser->rest) {
        *parser->rest++ = '\0';
    }
    parser->field_number++;
    return field;
}

static unsigned parse_number(Parser *parser, unsigned limit, const char *what)
{
    const char *field = next_field(parser);
    const unsigned long value = strtoul(field, NULL, 16);
    if (!*field || field[strspn(field, "0123456789ABCDEFabcdef")] || value > limit) {
        expected(parser, what, field);
        return 0;
    }
    return (unsigned)value;
}

static uint16_t parse_address(Parser *parser)
{
    return (uint16_t)parse_number(parser, 0xFFFF, "an address, 0000 to FFFF");
}

static uint8_t parse_byte(Parser *parser)
{
    return (uint8_t)parse_number(parser, 0xFF, "a byte, 00 to FF");
}

static unsigned parse_count(Parser *parser)
{
    return parse_number(parser, VECTOR_MAX_ENTRIES, "a hexadecimal count of the entries after it");
}

static void parse_registers(Parser *parser, VectorRegisters *registers)
{
    registers->pc = parse_address(parser);
    registers->a = parse_byte(parser);
    registers->x = parse_byte(parser);
    registers->y = parse_byte(parser);
    registers->s = parse_byte(parser);
    registers->p = parse_byte(parser);
}

static void parse_located_byte(Parser *parser, VectorByte *byte)
{
    byte->address = parse_address(parser);
    byte->value = parse_byte(parser);
}

static void parse_cycle(Parser *parser, VectorCycle *cycle, bool first)
{
    parse_located_byte(parser, &cycle->bus);
    const char *kind = next_field(parser);
    if (!*kind || !strchr("frw", *kind) || kind[1 + strspn(kind + 1, first ? "INR" : "IN")]) {
        expected(parser, "f, r or w, then any of I, N and (in the first cycle) R", kind);
    }
    cycle->kind = *kind;
    cycle->irq_low = strchr(kind, 'I');
    cycle->nmi_low = strchr(kind, 'N');
    cycle->reset = strchr(kind, 'R');
}

bool vector_case_parse(VectorCase *test, char *line, VectorMessage *problem)
{
    Parser parser = {.problem = problem};
    parser.rest = line;
    test->name = next_field(&parser);
    const char *origin = next_field(&parser);
    if (strlen(origin) != 1) {
        expected(&parser, "one letter for the origin, such as m", origin);
    }
    parse_registers(&parser, &test->before);
    test->memory_count = parse_count(&parser);
    for (unsigned i = 0; i < test->memory_count; i++) {
        parse_located_byte(&parser, &test->memory[i]);
    }
    test->cycle_count = parse_count(&parser);
    if (test->cycle_count == 0) {
        expected(&parser, "a count of at least one cycle", "0");
    }
    for (unsigned i = 0; i < test->cycle_count; i++) {
        parse_cycle(&parser, &test->cycles[i], i == 0);
    }
    parse_registers(&parser, &test->after);
    const char *extra = next_field(&parser);
    if (*extra) {
        expected(&parser, "the end of the line", extra);
    }
    return !parser.failed;
}
