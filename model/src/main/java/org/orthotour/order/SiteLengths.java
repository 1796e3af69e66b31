package org.orthotour.order;

import org.orthotour.budget.Budget;

/** The lengths among regions that consist of their sites. */
record SiteLengths(Sites sites) implements Lengths {
  SiteLengths {
    if (!sites.sufficient()) {
      throw new IllegalArgumentException("Mere samples give no bounds.");
    }
  }

  @Override
  public int regions() {
    return sites.regions();
  }

  @Override
  public long distance(int region, int other, long limit) {
    long least = Long.MAX_VALUE;
    for (int site = sites.first(region); site < sites.first(region + 1); site++) {
      for (int second = sites.first(other); second < sites.first(other + 1); second++) {
        least = Math.min(least, sites.distance(site, second));
      }
    }
    return least;
  }

  @Override
  public Sites sites(Budget budget) {
    return sites;
  }

  @Override
  public Interval tour(int[] regions, boolean closed, Budget budget) {
    long length = new SiteStops(sites, budget).settle(regions, closed, budget);
    return new Interval(length, length);
  }
}
