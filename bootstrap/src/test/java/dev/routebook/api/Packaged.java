package dev.routebook.api;

import io.quarkus.test.junit.QuarkusIntegrationTest;

/** Each API test once more, on the packaged service. {@code ArchitectureTest} sees that none is left out. */
final class Packaged {
    private Packaged() {}

    @QuarkusIntegrationTest
    static class AccountsIT extends AccountsTest {}

    @QuarkusIntegrationTest
    static class CorrectionsIT extends CorrectionsTest {}

    @QuarkusIntegrationTest
    static class CasesIT extends CasesTest {}

    @QuarkusIntegrationTest
    static class ContractIT extends ContractTest {}

    @QuarkusIntegrationTest
    static class CorpusSearchIT extends CorpusSearchTest {}

    @QuarkusIntegrationTest
    static class CorpusIT extends CorpusTest {}

    @QuarkusIntegrationTest
    static class DelayIT extends DelayTest {}

    @QuarkusIntegrationTest
    static class SolversRoundTripIT extends SolversRoundTripTest {}

    @QuarkusIntegrationTest
    static class ExportsIT extends ExportsTest {}

    @QuarkusIntegrationTest
    static class IdempotencyIT extends IdempotencyTest {}

    @QuarkusIntegrationTest
    static class KeptReportsIT extends KeptReportsTest {}

    @QuarkusIntegrationTest
    static class SupersedingIT extends SupersedingTest {}

    @QuarkusIntegrationTest
    static class ProblemsIT extends ProblemsTest {}

    @QuarkusIntegrationTest
    static class RevisionsIT extends RevisionsTest {}

    @QuarkusIntegrationTest
    static class SearchIT extends SearchTest {}

    @QuarkusIntegrationTest
    static class UploadsIT extends UploadsTest {}

    @QuarkusIntegrationTest
    static class OrderSearchIT extends OrderSearchTest {}

    @QuarkusIntegrationTest
    static class PlanRevisionsIT extends PlanRevisionsTest {}

    @QuarkusIntegrationTest
    static class PlanStatusIT extends PlanStatusTest {}

    @QuarkusIntegrationTest
    static class StoredChecksIT extends StoredChecksTest {}

    @QuarkusIntegrationTest
    static class EditsIT extends EditsTest {}

    @QuarkusIntegrationTest
    static class CostsIT extends CostsTest {}

    @QuarkusIntegrationTest
    static class ExportedEstimatesIT extends ExportedEstimatesTest {}

    @QuarkusIntegrationTest
    static class SavedDelayIT extends SavedDelayTest {}

    @QuarkusIntegrationTest
    static class UsersFieldsIT extends UsersFieldsTest {}

    @QuarkusIntegrationTest
    static class ReportsIT extends ReportsTest {}

    @QuarkusIntegrationTest
    static class EditsUnderWayIT extends EditsUnderWayTest {}

    @QuarkusIntegrationTest
    static class LinksIT extends LinksTest {}

    @QuarkusIntegrationTest
    static class EventsIT extends EventsTest {}

    @QuarkusIntegrationTest
    static class VroomIT extends VroomTest {}

    @QuarkusIntegrationTest
    static class ExtractIT extends ExtractTest {}

    @QuarkusIntegrationTest
    static class AnalysisIT extends AnalysisTest {}

    @QuarkusIntegrationTest
    static class WhatIfIT extends WhatIfTest {}

    @QuarkusIntegrationTest
    static class RecomputationsIT extends RecomputationsTest {}

    @QuarkusIntegrationTest
    static class ExternalIdsIT extends ExternalIdsTest {}

    @QuarkusIntegrationTest
    static class GdalIT extends GdalTest {}

    @QuarkusIntegrationTest
    static class VroomEditsIT extends VroomEditsTest {}

    @QuarkusIntegrationTest
    static class VroomUploadsIT extends VroomUploadsTest {}

    @QuarkusIntegrationTest
    static class GooglesRequestsIT extends GooglesRequestsTest {}

    @QuarkusIntegrationTest
    static class VroomSamplesIT extends VroomSamplesTest {}

    @QuarkusIntegrationTest
    static class CommandsIT extends CommandsTest {}

    @QuarkusIntegrationTest
    static class CompressionIT extends CompressionTest {}

    @QuarkusIntegrationTest
    static class VerdictsIT extends VerdictsTest {}

    @QuarkusIntegrationTest
    static class TimeZonesIT extends TimeZonesTest {}

    @QuarkusIntegrationTest
    static class AmendedRequestsIT extends AmendedRequestsTest {}

    @QuarkusIntegrationTest
    static class OrdersIT extends OrdersTest {}

    @QuarkusIntegrationTest
    static class GoodsIT extends GoodsTest {}

    @QuarkusIntegrationTest
    static class SilenceIT extends SilenceTest {}

    @QuarkusIntegrationTest
    static class CrossingReportsIT extends CrossingReportsTest {}

    @QuarkusIntegrationTest
    static class CrossingEditsIT extends CrossingEditsTest {}

    @QuarkusIntegrationTest
    static class DetailsIT extends DetailsTest {}

    @QuarkusIntegrationTest
    static class PartSearchIT extends PartSearchTest {}

    @QuarkusIntegrationTest
    static class ProofIT extends ProofTest {}

    @QuarkusIntegrationTest
    static class TrackingIT extends TrackingTest {}

    @QuarkusIntegrationTest
    static class PromisesIT extends PromisesTest {}
}
