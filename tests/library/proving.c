/* Proving and checking, for tests that expect both to succeed. */
#include "proving.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

dd_result *prove(const dd_set *set, dd_options options) {
    dd_result *result;
    dd_error error;
    options.size = sizeof options;
    options.threads += options.threads == 0;
    ck_assert_msg(dd_prove(set, &options, &result, &error) == DD_OK, "%s", error.message);
    return result;
}

char *certificate_of(const dd_result *result) {
    char *text = NULL;
    size_t length;
    FILE *file = open_memstream(&text, &length);
    ck_assert_ptr_nonnull(file);
    ck_assert_int_eq(dd_result_write(result, NULL, file, NULL), DD_OK);
    ck_assert_int_eq(fclose(file), 0);
    return text;
}

static void verify(const dd_result *result) {
    const char *checker = getenv("DDCHECK");
    FILE *certificate = tmpfile(), *verdict = tmpfile();
    ck_assert(certificate && verdict);
    ck_assert_int_eq(dd_result_write(result, NULL, certificate, NULL), DD_OK);
    rewind(certificate);
    pid_t child = fork();
    if (child == 0) {
        dup2(fileno(certificate), STDIN_FILENO);
        dup2(fileno(verdict), STDOUT_FILENO);
        execl(checker ? checker : "./ddcheck", "ddcheck", "--threads", "1", "-", (char *)NULL);
        _exit(127);
    }
    int status;
    char line[400] = "ddcheck did not run";
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    rewind(verdict);
    bool verified = fgets(line, sizeof line, verdict) && strncmp(line, "VERIFIED:", 9) == 0;
    ck_assert_msg(verified && status == 0, "%s", line);
    fclose(certificate);
    fclose(verdict);
}

dd_summary prove_and_verify(const dd_set *set, dd_options options) {
    dd_result *result = prove(set, options);
    verify(result);
    dd_summary summary = *dd_result_summary(result);
    summary.paper = NULL;
    dd_result_free(result);
    return summary;
}

double naive_value(const dd_set *set) {
    dd_result *result = prove(set, (dd_options){.method = DD_METHOD_NAIVE});
    double value = dd_result_summary(result)->lower;
    dd_result_free(result);
    return value;
}
