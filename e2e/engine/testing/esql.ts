import { EngineError, request } from '../launcher/client.js';
import { engineUrl, sortIds, type Outcome, type TestIndex } from './engine.js';

interface Table {
  values: [id: string][];
}

const query = (text: string) => request<Table>('POST', `${engineUrl()}/_query`, { query: text });

/** Whether the engine under test runs ES|QL. */
export async function runsEsql() {
  try {
    await query('ROW a = 1 | LIMIT 1');
    return true;
  } catch (error) {
    if (error instanceof EngineError && error.status < 500) return false;
    throw error;
  }
}

/** The sorted ids for which a condition holds, or why the engine cannot tell. */
export async function outcomeWhere(index: TestIndex, condition: string): Promise<Outcome> {
  try {
    const { values } = await query(
      `FROM ${index.name} METADATA _id | WHERE ${condition} | KEEP _id | LIMIT 10000`,
    );
    return { ids: sortIds(values.map(([id]) => id)) };
  } catch (error) {
    if (error instanceof EngineError) return { error: error.message };
    throw error;
  }
}

/**
 * The same condition, in a form that ES|QL cannot hand to Lucene. It then compares the values
 * itself, as it does wherever one alternative has no index.
 */
export const rowByRow = (condition: string) => `(${condition}) OR LENGTH(_id) > 99`;
