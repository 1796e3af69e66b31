package org.orthotour.order;

import java.util.Arrays;
import org.orthotour.budget.Budget;

/** Stops that move from site to site. */
final class SiteStops implements Stops {
  private final Sites sites;
  private final Budget budget;
  private final int[] stops;
  private final int[] saved;
  private int bestSite;

  SiteStops(Sites sites, Budget budget) {
    this.sites = sites;
    this.budget = budget;
    stops = new int[sites.regions()];
    Arrays.setAll(stops, sites::first);
    saved = stops.clone();
  }

  @Override
  public long leg(int region, int other) {
    return sites.distance(stops[region], stops[other]);
  }

  @Override
  public long via(int region, int from, int to, long limit) {
    long least = limit;
    int start = stops[from];
    int end = stops[to];
    for (int site = sites.first(region); site < sites.first(region + 1); site++) {
      long way = sites.distance(start, site) + sites.distance(end, site);
      if (way < least) {
        least = way;
        bestSite = site;
      }
    }
    budget.spend(3L * sites.count(region));
    return least;
  }

  @Override
  public void move(int region, int from, int to) {
    via(region, from, to, Long.MAX_VALUE);
    stops[region] = bestSite;
  }

  @Override
  public void save(int region) {
    saved[region] = stops[region];
  }

  @Override
  public void restore(int region) {
    stops[region] = saved[region];
  }

  /** A shortest path through the layers; for a closed tour, from each site of the smallest. */
  @Override
  public long settle(int[] order, boolean closed, Budget limit) {
    int count = order.length;
    int anchor = 0;
    for (int place = 1; closed && place < count; place++) {
      anchor = sites.count(order[place]) < sites.count(order[anchor]) ? place : anchor;
    }
    int[] layers = new int[count];
    for (int place = 0; place < count; place++) {
      layers[place] = order[(anchor + place) % count];
    }
    long[] costs = new long[sites.size()];
    int[] parents = new int[sites.size()];
    long least = Long.MAX_VALUE;
    int first = sites.first(layers[0]);
    for (int start = first; start < first + (closed ? sites.count(layers[0]) : 1); start++) {
      int from = start;
      int to = closed ? start + 1 : sites.first(layers[0] + 1);
      for (int place = 1; place < count; place++) {
        step(from, to, layers[place], costs, parents);
        limit.spend(10 + 2L * (to - from) * sites.count(layers[place]));
        from = sites.first(layers[place]);
        to = sites.first(layers[place] + 1);
      }
      for (int last = from; last < to; last++) {
        long length = costs[last] + (closed ? sites.distance(last, start) : 0);
        if (length < least) {
          least = length;
          for (int place = count - 1, site = last; place >= 0; place--, site = parents[site]) {
            stops[layers[place]] = site;
          }
        }
      }
    }
    return least;
  }

  private void step(int from, int to, int region, long[] costs, int[] parents) {
    for (int site = sites.first(region); site < sites.first(region + 1); site++) {
      costs[site] = Long.MAX_VALUE;
      for (int parent = from; parent < to; parent++) {
        long cost = costs[parent] + sites.distance(site, parent);
        if (cost < costs[site]) {
          costs[site] = cost;
          parents[site] = parent;
        }
      }
    }
  }
}
