#include <stdio.h> /* { */
#define OPEN { \
    (
// a comment that goes on \
}
struct pair { int a, b; } pairs[] = { { 1'000, '}' } };
#ifdef WIDE
int kept(long n) {
#else
int kept(int n) {
#endif
    do { n--; } while (n > 0);
    for (;;) puts(R"x( )" } )x");
}

void old(void)
{
    puts("\"}");
}
