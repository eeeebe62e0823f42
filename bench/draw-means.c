// Averages over random graphs by a plain simulation that shares no code with Plateau. It reads the rows of ensembles.csv and
// prints them with new means and errors in their last four columns. See bench/draws.sh.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 256 };

static char family[16], measure[16], kind[16], rate[16];
static int size, most, graphs;
static double shape, dilution, weak, lambda, end;

static int sites, degree[MOST], next[MOST][MOST], present[MOST];
static char joined[MOST][MOST];
static double births[MOST], fastest;

static double uniform(void) {
    static unsigned long long state;
    unsigned long long z = state += 0x9e3779b97f4a7c15ULL;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ z >> 27) * 0x94d049bb133111ebULL;
    return ((z ^ z >> 31) >> 11) * 0x1p-53;
}

static int below(int bound) { return (int) (uniform() * bound); }

static void join(int a, int b) {
    next[a][degree[a]++] = b;
    next[b][degree[b]++] = a;
}

static int power_law_degree(const double *cumulative) {
    int k = 3;
    for (double u = uniform() * cumulative[most]; cumulative[k] < u;) k++;
    return k;
}

// Ends are paired at random. A loop or a double bond swaps ends with another bond, if that makes two new simple ones.
static void power_law(void) {
    static double cumulative[MOST];
    static int ends[MOST * MOST];
    int wanted[MOST], count;
    for (int k = 3; k <= most; k++) cumulative[k] = cumulative[k - 1] + pow(k, -shape);
    do {
        count = 0;
        for (int i = 0; i < sites; i++) count += wanted[i] = power_law_degree(cumulative);
    } while (count % 2);
    for (int i = 0, e = 0; i < sites; i++)
        for (int k = 0; k < wanted[i]; k++, e++) {
            int other = below(e + 1);
            ends[e] = ends[other];
            ends[other] = i;
        }
    for (int i = 0; i < sites; i++) memset(joined[i], 0, sites);
    for (int e = 0; e < count; e += 2) joined[ends[e]][ends[e + 1]]++, joined[ends[e + 1]][ends[e]]++;
    for (int e = 0, tries = 0; e < count; e += 2)
        while (joined[ends[e]][ends[e + 1]] > 1) {
            int f = below(count), a = ends[e], b = ends[e + 1], c = ends[f], d = ends[f ^ 1];
            if (++tries > 1000000) return power_law();
            if (a == c || b == d || joined[a][c] || joined[b][d] || (a == b && c == d)) continue;
            joined[a][b]--, joined[b][a]--, joined[c][d]--, joined[d][c]--;
            joined[a][c]++, joined[c][a]++, joined[b][d]++, joined[d][b]++;
            ends[e + 1] = c, ends[f] = b;
        }
    for (int e = 0; e < count; e += 2) join(ends[e], ends[e + 1]);
}

static int mark(int site, int *part, int name) {
    if (!present[site] || part[site]) return 0;
    int count = 1;
    part[site] = name;
    for (int k = 0; k < degree[site]; k++) count += mark(next[site][k], part, name);
    return count;
}

static int keep_largest_part(void) {
    int part[MOST] = {0}, best = 0, largest = 0;
    for (int i = 0; i < sites; i++) {
        int count = mark(i, part, i + 1);
        if (count > largest) largest = count, best = i + 1;
    }
    for (int i = 0; i < sites; i++) present[i] = present[i] && part[i] == best;
    return largest;
}

static void draw(void) {
    sites = kind[0] == 'h' && shape == 2 ? size * size : size;
    memset(degree, 0, sizeof degree);
    if (kind[0] == 'p') power_law();
    for (int i = 0; i < sites; i++) {
        if (kind[0] == 'h') join(i, i - i % size + (i + 1) % size);
        if (kind[0] == 'h' && shape == 2) join(i, (i + size) % sites);
        if (kind[0] == 'e')
            for (double j = -1; (j += 1 + floor(log(1 - uniform()) / log(1 - shape / (sites - 1)))) < i;) join(i, (int) j);
    }
    fastest = 0;
    for (int i = 0; i < sites; i++) {
        present[i] = uniform() >= dilution;
        births[i] = lambda * (uniform() < weak ? 0.2 : 1) * (rate[4] == 'e' ? degree[i] : degree[i] > 0);
        fastest = fmax(fastest, births[i]);
    }
}

// One run until the time `last`. Returns the time of its end; adds up the particles over the second half of that time.
static double run(int from_one, double last, int *left, double *integral) {
    int list[MOST], occupied[MOST] = {0}, n = 0;
    double t = 0, total = 0;
    for (int i = 0; i < sites; i++)
        if (present[i]) list[n++] = i;
    if (from_one && n) list[0] = list[below(n)], n = 1;
    for (int k = 0; k < n; k++) occupied[list[k]] = 1, total += births[list[k]];
    while (n) {
        double later = fmin(last, t - log(1 - uniform()) / (n + total));
        if (later > last / 2) *integral += n * (later - fmax(t, last / 2));
        if ((t = later) == last) break;
        if (uniform() * (n + total) < n) {
            int k = below(n);
            occupied[list[k]] = 0, total -= births[list[k]], list[k] = list[--n];
            continue;
        }
        int i;
        do i = list[below(n)]; while (uniform() * fastest >= births[i]);
        int j = next[i][below(degree[i])];
        if (present[j] && !occupied[j]) occupied[j] = 1, total += births[j], list[n++] = j;
    }
    *left = n;
    return t;
}

// The first is the lifetime, the density or the population, and the second the survival.
static void observe(double values[2]) {
    int left, kept;
    double integral = 0;
    draw();
    if (!strcmp(measure, "stationary")) {
        kept = keep_largest_part();
        run(0, end, &left, &integral);
        values[0] = integral / (end / 2) / (kind[0] == 'h' ? sites : kept);
        return;
    }
    for (int each = 0; each < 4; each++) {
        double life = run(measure[0] == 's', measure[0] == 'l' ? INFINITY : end, &left, &integral);
        values[0] += (measure[0] == 'l' ? life : measure[0] == 'd' ? (double) left / sites : left) / 4;
        values[1] += (left > 0) / 4.0;
    }
}

int main(void) {
    char line[512];
    fputs(fgets(line, sizeof line, stdin), stdout);
    for (int length; fgets(line, sizeof line, stdin); fflush(stdout)) {
        sscanf(line, "%15[^,],%15[^,],%15[^,],%d,%lf,%d,%15[^,],%lf,%lf,%lf,%lf,%d%n", family, measure, kind, &size, &shape,
               &most, rate, &dilution, &weak, &lambda, &end, &graphs, &length);
        double sum[2] = {0}, squares[2] = {0};
        for (int graph = 0; graph < graphs; graph++) {
            double values[2] = {0};
            observe(values);
            for (int k = 0; k < 2; k++) sum[k] += values[k] / graphs, squares[k] += values[k] * values[k] / graphs;
        }
        printf("%.*s", length, line);
        for (int k = 0; k < 2; k++) printf(",%.6g,%.2g", sum[k], sqrt((squares[k] - sum[k] * sum[k]) / (graphs - 1)));
        puts("");
    }
}
