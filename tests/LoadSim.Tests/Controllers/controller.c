/* A small Bladed-style controller for the tests. Like the real ones it keeps its state in static variables, prints, and writes a log.
   The first word of its input file chooses how it behaves; a second word is the time from which it misbehaves. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define RECORD(k) swap[(k) - 1]

static char mode[32];
static float from, integral;
static int calls;

static int is(const char *name) { return strcmp(mode, name) == 0; }

static void start(float *swap, const char *input, const char *log_name) {
    FILE *file = fopen(input, "r");
    if (file) {
        if (fscanf(file, "%31s %f", mode, &from) < 2) from = 0;
        fclose(file);
    }
    fclose(fopen(log_name, "w"));
    fclose(fopen("controller.log", "w"));
    printf("controller started\n");
    fflush(stdout);
    integral = RECORD(4);
}

void DISCON(float *swap, int *fail, const char *input, char *log_name, char *message) {
    memset(message, 0, (size_t)RECORD(49));
    if (RECORD(1) == 0) {
        if (calls > 0) abort();
        start(swap, input, log_name);
        strcpy(message, "a greeting");
        *fail = 1;
    }
    calls++;

    if (RECORD(2) >= from) {
        if (is("crash")) *(volatile int *)0 = 1;
        if (is("stop")) { fprintf(stderr, "STOP in the gain table\n"); exit(0); }
        while (is("hang")) sleep(1);
        if (is("refuse")) { strcpy(message, "no gains for this speed"); *fail = -1; return; }
        if (is("nan")) { RECORD(47) = NAN; return; }
    }

    /* Torque on the optimal curve up to the rated one, and PI pitch control, with the host's set points. */
    float error = RECORD(20) - RECORD(19);
    integral = fmaxf(RECORD(6), integral + 0.003f * error * RECORD(3));
    float pitch = fmaxf(RECORD(6), integral + 0.008f * error);
    RECORD(47) = fminf(RECORD(16) * RECORD(20) * RECORD(20), RECORD(22));
    if (pitch > 0.01f) RECORD(47) = RECORD(22);
    RECORD(45) = pitch;
    if (is("count")) RECORD(47) = (float)calls;
    if (is("off")) { RECORD(35) = 0; RECORD(36) = 1; }
    if (is("collective")) return;

    /* Each blade sheds a little of its own load above the mean. */
    float mean = (RECORD(30) + RECORD(31) + RECORD(32)) / 3, gain = is("individual") ? 5e-9f : 0;
    for (int blade = 0; blade < 3; blade++) RECORD(42 + blade) = pitch + gain * (RECORD(30 + blade) - mean);
}
