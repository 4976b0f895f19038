package dev.routebook.persistence.route;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;

/** A route without its document. */
@Entity
@Table(name = "route")
public class RouteSummaryRow extends RouteColumns {}
