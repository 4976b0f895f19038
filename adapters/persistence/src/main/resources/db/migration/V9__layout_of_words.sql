-- order_words begins with the words that several orders share, and goes on with each order's own. These two numbers
-- then tell that two words can't be of one order, with no need to open the document.
alter table route add shared_word_count integer, add most_own_words integer;
alter table plan_document add shared_word_count integer, add most_own_words integer;
